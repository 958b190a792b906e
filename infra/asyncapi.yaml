asyncapi: 3.0.0
info:
  title: SupplyChain.Platform events
  version: "1"
  description: |
    Publish sales, stock and season signals, and subscribe to what the platform decides. Every message is plain JSON in UTF-8.
    Delivery is at least once in both directions, and `eventId` tells a duplicate. The platform ignores fields that it
    does not know, and a subscriber should do the same, because later releases add fields.
    Operations are named from the platform's side. Products and seasons are defined over HTTP: see `openapi.json`.
  license: { name: MIT }
defaultContentType: application/json

servers:
  rabbitmq:
    host: "127.0.0.1:5672"
    protocol: amqp
    protocolVersion: 0-9-1
    description: The Gateway declares the exchanges when it first starts.
    security: [{ type: userPassword }]

channels:
  demandUpdates:
    address: null
    description: Any routing key will do. Publish persistent messages, with confirmations.
    messages:
      demandUpdate: { $ref: "#/components/messages/DemandUpdate" }
    bindings:
      amqp: { is: routingKey, exchange: { name: demand-updates, type: fanout, durable: true, autoDelete: false } }
  sales:
    address: null
    description: Any routing key will do. Publish persistent messages, with confirmations.
    messages:
      sales: { $ref: "#/components/messages/Sales" }
    bindings:
      amqp: { is: routingKey, exchange: { name: sales, type: fanout, durable: true, autoDelete: false } }
  stockUpdates:
    address: null
    description: Any routing key will do. Publish persistent messages, with confirmations.
    messages:
      stockUpdate: { $ref: "#/components/messages/StockUpdate" }
    bindings:
      amqp: { is: routingKey, exchange: { name: stock-updates, type: fanout, durable: true, autoDelete: false } }
  driverUpdates:
    address: null
    description: Any routing key will do. Publish persistent messages, with confirmations.
    messages:
      driverUpdate: { $ref: "#/components/messages/DriverUpdate" }
    bindings:
      amqp: { is: routingKey, exchange: { name: driver-updates, type: fanout, durable: true, autoDelete: false } }
  seasonSignals:
    address: null
    description: Any routing key will do. Publish persistent messages, with confirmations.
    messages:
      seasonSignal: { $ref: "#/components/messages/SeasonSignal" }
    bindings:
      amqp: { is: routingKey, exchange: { name: season-signals, type: fanout, durable: true, autoDelete: false } }
  notifications:
    address: "{type}.{id}"
    parameters:
      type:
        enum:
          [policy.published, policy.kept, orders.proposed, orders.withheld, orders.accepted, purchase-order.changed,
           product.deleted, first-order.published, second-order.published, second-order.kept, update.rejected]
      id:
        description: |
          The product, supplier or season, percent-encoded, with `.` as `%2E`, so that it is one word and never a wildcard. Past 200
          characters it is cut, and ends in `~` and a hash. It is `unknown` for a rejected event that names neither,
          and `-` for the purchase order of the products that name no supplier.
    messages:
      policyPublished: { $ref: "#/components/messages/PolicyPublished" }
      policyKept: { $ref: "#/components/messages/PolicyKept" }
      ordersProposed: { $ref: "#/components/messages/OrdersProposed" }
      ordersWithheld: { $ref: "#/components/messages/OrdersWithheld" }
      ordersAccepted: { $ref: "#/components/messages/OrdersAccepted" }
      purchaseOrderChanged: { $ref: "#/components/messages/PurchaseOrderChanged" }
      productDeleted: { $ref: "#/components/messages/ProductDeleted" }
      firstOrderPublished: { $ref: "#/components/messages/FirstOrderPublished" }
      secondOrderPublished: { $ref: "#/components/messages/SecondOrderPublished" }
      secondOrderKept: { $ref: "#/components/messages/SecondOrderKept" }
      updateRejected: { $ref: "#/components/messages/UpdateRejected" }
    bindings:
      amqp: { is: routingKey, exchange: { name: notifications, type: topic, durable: true, autoDelete: false } }

operations:
  receiveDemandUpdate:
    action: receive
    channel: { $ref: "#/channels/demandUpdates" }
  receiveSales:
    action: receive
    channel: { $ref: "#/channels/sales" }
  receiveStockUpdate:
    action: receive
    channel: { $ref: "#/channels/stockUpdates" }
  receiveDriverUpdate:
    action: receive
    channel: { $ref: "#/channels/driverUpdates" }
  receiveSeasonSignal:
    action: receive
    channel: { $ref: "#/channels/seasonSignals" }
  sendNotification:
    action: send
    channel: { $ref: "#/channels/notifications" }

components:
  messages:
    DemandUpdate:
      summary: Sales of one product. The same store and period again is a correction, and replaces the old value.
      headers: { $ref: "#/components/schemas/Headers" }
      payload: { $ref: "#/components/schemas/DemandUpdate" }
      examples:
        - payload:
            eventId: till-2024-06-03
            product: tea
            recordedAt: "2024-06-03T18:30:00Z"
            observations: [{ store: Harbour, period: "2024-06-03", units: 44, inStock: true }]
    Sales:
      summary: Single sales of one product, which add up. A return is negative.
      headers: { $ref: "#/components/schemas/Headers" }
      payload: { $ref: "#/components/schemas/Sales" }
      examples:
        - payload:
            eventId: till-3-0815
            product: tea
            lines: [{ store: Harbour, time: "2024-06-05T10:31:00", units: 2 }]
    StockUpdate:
      summary: The whole truth about the named locations at one moment. The latest asOf stands.
      headers: { $ref: "#/components/schemas/Headers" }
      payload: { $ref: "#/components/schemas/StockUpdate" }
      examples:
        - payload:
            eventId: count-7
            product: tea
            asOf: "2024-06-10T06:00:00Z"
            locations:
              - { location: warehouse, onHand: 120, openOrders: [{ units: 200, due: "2024-06-17" }] }
              - { location: Harbour, onHand: 4 }
    DriverUpdate:
      summary: Prices, promotions and other drivers, past or planned, of one product or of all.
      headers: { $ref: "#/components/schemas/Headers" }
      payload: { $ref: "#/components/schemas/DriverUpdate" }
      examples:
        - payload:
            eventId: leaflet-25
            product: tea
            values:
              - { driver: price, period: "2024-06-17", value: 2.49 }
              - { driver: leaflet, period: "2024-06-17", until: "2024-06-30", store: Harbour, value: true }
    SeasonSignal:
      summary: An estimate of a season's whole demand, for either product or both.
      headers: { $ref: "#/components/schemas/Headers" }
      payload: { $ref: "#/components/schemas/SeasonSignal" }
      examples:
        - payload:
            eventId: presale-1
            season: coats
            premium: { estimate: 1150, sd: 200 }
            standard: { estimate: 1500, sd: 380 }
    PolicyPublished:
      name: policy.published
      summary: New reorder levels, with their cost and certificate.
      headers: { $ref: "#/components/schemas/Headers" }
      payload: { $ref: "#/components/schemas/PolicyPublished" }
    PolicyKept:
      name: policy.kept
      summary: The events were worked through, and the policy in force stays.
      headers: { $ref: "#/components/schemas/Headers" }
      payload: { $ref: "#/components/schemas/PolicyKept" }
    OrdersProposed:
      name: orders.proposed
      summary: What to buy and ship today.
      headers: { $ref: "#/components/schemas/Headers" }
      payload: { $ref: "#/components/schemas/OrdersProposed" }
    OrdersWithheld:
      name: orders.withheld
      summary: There are no orders, because a location has no stock figure.
      headers: { $ref: "#/components/schemas/Headers" }
      payload: { $ref: "#/components/schemas/OrdersWithheld" }
    OrdersAccepted:
      name: orders.accepted
      summary: A planner has accepted these orders, which are now to be placed.
      headers: { $ref: "#/components/schemas/Headers" }
      payload: { $ref: "#/components/schemas/OrdersAccepted" }
    PurchaseOrderChanged:
      name: purchase-order.changed
      summary: Today's order from a supplier with an order cost or a limit, without its lines.
      headers: { $ref: "#/components/schemas/Headers" }
      payload: { $ref: "#/components/schemas/PurchaseOrderChanged" }
    ProductDeleted:
      name: product.deleted
      summary: The product's sales, stock and policies are gone.
      headers: { $ref: "#/components/schemas/Headers" }
      payload: { $ref: "#/components/schemas/ProductDeleted" }
    FirstOrderPublished:
      name: first-order.published
      summary: What to order before a season that has no signals yet.
      headers: { $ref: "#/components/schemas/Headers" }
      payload: { $ref: "#/components/schemas/FirstOrderPublished" }
    SecondOrderPublished:
      name: second-order.published
      summary: What to buy and return, given all of a season's signals.
      headers: { $ref: "#/components/schemas/Headers" }
      payload: { $ref: "#/components/schemas/SecondOrderPublished" }
    SecondOrderKept:
      name: second-order.kept
      summary: The season could not be solved. Its signals are stored, and the last order stands.
      headers: { $ref: "#/components/schemas/Headers" }
      payload: { $ref: "#/components/schemas/SecondOrderKept" }
    UpdateRejected:
      name: update.rejected
      summary: An event from RabbitMQ was refused. It is kept, and can be tried again.
      headers: { $ref: "#/components/schemas/Headers" }
      payload: { $ref: "#/components/schemas/UpdateRejected" }

  schemas:
    Headers:
      type: object
      properties:
        traceparent: { type: string, description: "W3C trace context. The platform continues the trace, and passes it on." }
    Id: { type: string, minLength: 1, maxLength: 200 }

    DemandUpdate:
      type: object
      required: [eventId, product, observations]
      properties:
        eventId: { $ref: "#/components/schemas/Id" }
        product: { $ref: "#/components/schemas/Id" }
        recordedAt:
          type: string
          format: date-time
          description: Of two values for one store and period, the later one stands. Without this, the time of arrival counts.
        observations:
          type: array
          minItems: 1
          items:
            type: object
            required: [store, period]
            oneOf: [{ required: [units] }, { required: [withdrawn], properties: { withdrawn: { const: true } } }]
            properties:
              store: { type: string }
              period: { type: [string, integer], description: "A date such as 2024-06-03, or a period's number." }
              units: { type: number, minimum: -10000000, maximum: 10000000, description: The period's total. }
              inStock: { type: boolean, default: true, description: "If false, the sales are no evidence of low demand." }
              withdrawn: { type: boolean, default: false, description: "If true, the period is unknown again." }
    Sales:
      type: object
      required: [eventId, product, lines]
      properties:
        eventId: { $ref: "#/components/schemas/Id" }
        product: { $ref: "#/components/schemas/Id" }
        lines:
          type: array
          minItems: 1
          items:
            type: object
            required: [store, time, units]
            properties:
              store: { type: string }
              time: { type: string, description: "On the store's own clock. The date as written decides the period." }
              units: { type: number, minimum: -10000000, maximum: 10000000 }
    StockUpdate:
      type: object
      required: [eventId, product, asOf, locations]
      properties:
        eventId: { $ref: "#/components/schemas/Id" }
        product: { $ref: "#/components/schemas/Id" }
        asOf: { type: string, format: date-time }
        locations:
          type: array
          minItems: 1
          items:
            type: object
            required: [location, onHand]
            properties:
              location: { type: string, description: 'A store, or "warehouse".' }
              onHand: { type: number, description: "Less backorders, so a store's may be negative." }
              openOrders:
                type: array
                maxItems: 200
                items:
                  type: object
                  required: [units]
                  properties:
                    units: { type: number, minimum: 0 }
                    due: { type: [string, integer], description: "A date, or a period's number." }
    DriverUpdate:
      type: object
      required: [eventId, values]
      properties:
        eventId: { $ref: "#/components/schemas/Id" }
        product: { $ref: "#/components/schemas/Id", description: "Left out, the values hold for all products." }
        recordedAt: { type: string, format: date-time, description: As in a demand update. }
        values:
          type: array
          minItems: 1
          items:
            type: object
            required: [driver, period]
            oneOf: [{ required: [value] }, { required: [withdrawn], properties: { withdrawn: { const: true } } }]
            properties:
              driver: { type: string, description: "Any name. `price` is the selling price, and must be above 0." }
              period: { type: [string, integer], description: "A date in the period, or its number." }
              until: { type: [string, integer], description: The last day or period of a value that holds for several. }
              store: { type: string, description: "Left out, the value holds for all stores." }
              value: { type: [number, boolean] }
              withdrawn: { type: boolean, default: false, description: "If true, there is no such value any more." }
    SeasonSignal:
      type: object
      required: [eventId, season]
      anyOf: [{ required: [premium] }, { required: [standard] }]
      properties:
        eventId: { $ref: "#/components/schemas/Id" }
        season: { $ref: "#/components/schemas/Id" }
        premium: { $ref: "#/components/schemas/DemandEstimate" }
        standard: { $ref: "#/components/schemas/DemandEstimate" }
    DemandEstimate:
      type: object
      required: [estimate, sd]
      properties:
        estimate: { type: number }
        sd: { type: number, minimum: 0, description: The standard deviation of the estimate's error. }

    Notification:
      type: object
      required: [eventId, type, sequence, time, causedBy, traceId]
      properties:
        eventId: { type: string, description: The same if it is delivered again. }
        type: { type: string }
        sequence: { type: integer, minimum: 1, description: Its place in GET /api/notifications. }
        time: { type: string, format: date-time }
        causedBy: { type: array, items: { type: string }, description: "The ids of the events behind it, oldest first." }
        traceId: { type: string, pattern: "^[0-9a-f]{32}$", description: The trace of the last of those events. }
    PolicyPublished:
      allOf: [{ $ref: "#/components/schemas/Notification" }]
      required: [product, version, reason, policy, cost, previousCost, lowerBound, gap, textbook, saving, fillRate, costSplit, locations, seconds]
      properties:
        type: { const: policy.published }
        product: { $ref: "#/components/schemas/Id" }
        version: { type: integer, minimum: 1, description: Rises by product. }
        reason: { type: string }
        policy: { $ref: "#/components/schemas/Policy" }
        cost: { $ref: "#/components/schemas/Estimate" }
        previousCost:
          description: The old policy on the new forecast. Null if there was none that fits.
          oneOf: [{ $ref: "#/components/schemas/Estimate" }, { type: "null" }]
        lowerBound: { type: [number, "null"], description: No policy can cost less. Null where no bound is valid. }
        gap: { type: [number, "null"], description: "The cost over the lower bound, less 1." }
        noBoundReason: { type: string }
        textbook: { $ref: "#/components/schemas/Alternative" }
        inForce: { $ref: "#/components/schemas/Alternative" }
        saving: { type: number, description: "The share of the textbook policy's cost that is saved, purchases apart." }
        fillRate: { type: number }
        costSplit: { type: object, additionalProperties: { type: number } }
        locations: { type: array, items: { type: object }, description: "Cost, fill rate and stock of the warehouse and of each store." }
        pairs:
          type: array
          description: Whether each store tops up in every period, and whether its levels are also a good rule on their own.
          items:
            type: object
            required: [id, topsUp, standsAlone]
            properties:
              id: { type: string }
              topsUp: { type: boolean }
              standsAlone: { type: boolean }
        joint: { type: object, description: "Its part in its supplier's cost and bound, where it shares that one's orders." }
        review:
          type: object
          description: Present if the levels hold only when they are checked once in `every` periods, or on `orderDays`.
          required: [every, orderDays]
          properties:
            every: { type: integer, minimum: 1 }
            orderDays: { type: array, items: { type: object } }
        seconds: { type: number }
        warnings: { $ref: "#/components/schemas/Warnings" }
    PolicyKept:
      allOf: [{ $ref: "#/components/schemas/Notification" }]
      required: [product, version, reason]
      properties:
        type: { const: policy.kept }
        product: { $ref: "#/components/schemas/Id" }
        version: { type: integer, minimum: 0, description: Of the policy in force. 0 if there is none yet. }
        reason: { type: string }
        failed: { const: true, description: Present if the product could not be planned. }
        ended: { const: true, description: "Present if the product has ended, and so was not planned." }
        warnings: { $ref: "#/components/schemas/Warnings" }
    OrdersProposed:
      allOf: [{ $ref: "#/components/schemas/Notification" }, { $ref: "#/components/schemas/Orders" }]
      properties:
        type: { const: orders.proposed }
    OrdersWithheld:
      allOf: [{ $ref: "#/components/schemas/Notification" }, { $ref: "#/components/schemas/Orders" }]
      required: [reason, uncounted]
      properties:
        type: { const: orders.withheld }
        reason: { type: string }
        uncounted: { type: array, items: { type: string }, description: The locations without a stock figure. }
    OrdersAccepted:
      allOf: [{ $ref: "#/components/schemas/Notification" }]
      required: [product, proposal, today, lines]
      properties:
        type: { const: orders.accepted }
        product: { $ref: "#/components/schemas/Id" }
        proposal: { type: integer }
        today: { type: [string, "null"] }
        lines:
          type: array
          items:
            type: object
            required: [location, action, quantity, proposed, due]
            properties:
              location: { type: string }
              action: { enum: [buy, ship] }
              quantity: { type: integer, minimum: 0, description: 0 if the line was declined. }
              proposed: { type: integer }
              due: { type: [string, "null"] }
    PurchaseOrderChanged:
      allOf: [{ $ref: "#/components/schemas/Notification" }]
      required: [supplier, verdict, reason, value, loads, limit, limitCost, lineCount, due, version, checksum]
      properties:
        type: { const: purchase-order.changed }
        supplier: { type: [string, "null"], description: Null for the products that name none. }
        contact: { type: [string, "null"] }
        verdict: { enum: [order, wait, nothingNeeded, notAnOrderDay] }
        reason: { type: string }
        today: { type: [string, "null"], description: The period that it is placed in. }
        orderOn: { type: [string, "null"] }
        nextOrderDay: { type: [string, "null"] }
        due: { type: [string, "null"], description: When the last of its lines should arrive. }
        value: { type: number, description: Of its open and accepted lines. }
        loads: { type: [number, "null"] }
        limit: { oneOf: [{ $ref: "#/components/schemas/LimitKind" }, { type: "null" }] }
        limitCost: { type: number }
        notes: { type: array, items: { type: string } }
        lineCount: { type: integer, description: "GET /api/purchase-orders/{supplier} has the lines." }
        leftOutCount: { type: integer, description: Products that have no part in it. }
        accepted: { enum: [none, some, all] }
        warnings: { type: array, items: { type: object }, description: The limits that a planner's quantities break. }
        version: { type: integer, minimum: 1, description: Rises by supplier. }
        checksum: { type: string, description: "POST /api/purchase-orders/{supplier}/accept names it." }
        decidedAt: { type: string, format: date-time }
        provisional: { type: boolean, description: Whether a bulk change was under way. }
        decidedTogether: { type: boolean, description: Always true here. }
    ProductDeleted:
      allOf: [{ $ref: "#/components/schemas/Notification" }]
      required: [product]
      properties:
        type: { const: product.deleted }
        product: { $ref: "#/components/schemas/Id" }
    FirstOrderPublished:
      allOf: [{ $ref: "#/components/schemas/Notification" }, { $ref: "#/components/schemas/SeasonAdvice" }]
      required: [firstOrder, singleOrder, newsvendors, valueOfInformation, valueOfSubstitution]
      properties:
        type: { const: first-order.published }
        firstOrder: { $ref: "#/components/schemas/Pair" }
        singleOrder: { type: object, description: The best plan without a second order. }
        newsvendors: { type: object, description: The plan that takes each product alone. }
        valueOfInformation: { type: number }
        valueOfSubstitution: { type: number }
    SecondOrderPublished:
      allOf: [{ $ref: "#/components/schemas/Notification" }, { $ref: "#/components/schemas/SeasonAdvice" }]
      required: [ordered, forecast, finalQuantity, buy, return, gainOverKeeping, region]
      properties:
        type: { const: second-order.published }
        ordered: { $ref: "#/components/schemas/Pair" }
        forecast: { type: object, description: Demand after the signals. }
        finalQuantity: { $ref: "#/components/schemas/Pair" }
        buy: { $ref: "#/components/schemas/Pair" }
        return: { $ref: "#/components/schemas/Pair" }
        gainOverKeeping: { type: number }
        region: { type: string }
    SecondOrderKept:
      allOf: [{ $ref: "#/components/schemas/Notification" }]
      required: [season, version, reason, failed]
      properties:
        type: { const: second-order.kept }
        season: { $ref: "#/components/schemas/Id" }
        version: { type: integer, minimum: 0 }
        reason: { type: string }
        failed: { const: true }
    UpdateRejected:
      allOf: [{ $ref: "#/components/schemas/Notification" }]
      required: [reason, rejection]
      properties:
        type: { const: update.rejected }
        product: { $ref: "#/components/schemas/Id" }
        season: { $ref: "#/components/schemas/Id" }
        reason: { type: string }
        rejection: { type: string, description: "The id for GET /api/rejections/{id}/original and POST /api/rejections/{id}/retry." }
        original: { type: string, description: "The event as text, if it has at most 16 KB." }

    Warnings:
      type: array
      description: What a planner should look at in the product's sales. Present only if there is something.
      items:
        type: object
        required: [kind, text]
        properties:
          kind: { enum: [oddFigure, strayPeriod, newStore, stoppedSelling, silentStore, periodInDoubt] }
          text: { type: string }
          store: { type: [string, "null"] }
          period: { type: [string, "null"] }
          units: { type: [number, "null"] }
          usual: { type: [number, "null"] }
          leftOut: { type: [boolean, "null"], description: Whether an odd figure is left out of the forecast until it is kept. }
          cause: { enum: [unknown, ended, stockout, null], description: Why a store has stopped selling. }
          plannedAsEnded: { type: [boolean, "null"], description: Whether its forecast is 0 until it sells again. }
    Orders:
      type: object
      required: [product, proposal, proposedAt, today, stockAsOf, stockAge, warehouse, stores, notes]
      properties:
        product: { $ref: "#/components/schemas/Id" }
        proposal: { type: integer, description: "Rises by product. POST /api/orders/accept names it." }
        proposedAt: { type: string, format: date-time }
        today: { type: [string, "null"], description: The period that the orders are placed in. }
        stockAsOf: { type: [string, "null"], format: date-time, description: When the oldest stock figure was counted. }
        stockAge: { type: [integer, "null"], description: How many periods before today's that was. }
        warehouse: { oneOf: [{ $ref: "#/components/schemas/OrderLine" }, { type: "null" }] }
        stores: { type: array, items: { $ref: "#/components/schemas/OrderLine" } }
        notes: { type: array, items: { type: string } }
    OrderLine:
      allOf: [{ $ref: "#/components/schemas/Levels" }]
      required: [id, quantity, position, request, reason, accepted, due, countedAt, onHand, openOrders]
      properties:
        id: { type: string }
        quantity: { type: integer, minimum: 0, description: What is still to be ordered today. }
        position: { type: integer }
        request: { type: integer }
        reason: { type: object, additionalProperties: { type: number } }
        accepted: { type: [integer, "null"], description: What a planner has accepted today. }
        due: { type: [string, "null"] }
        countedAt: { type: string, format: date-time }
        onHand: { type: integer }
        openOrders: { type: array, items: { type: object } }
        limit:
          type: object
          description: Present if the quantity is not the one that was wanted.
          required: [kind, wanted, cost]
          properties:
            kind: { $ref: "#/components/schemas/LimitKind" }
            wanted: { type: integer }
            cost: { type: number }
    LimitKind: { enum: [orderDays, capacity, orderCost, minimumValue, fullLoad, budget] }
    SeasonAdvice:
      type: object
      required: [season, version, expectedProfit, wholeUnits, advice, reasons, warnings, simulation]
      properties:
        season: { $ref: "#/components/schemas/Id" }
        version: { type: integer, minimum: 0, description: Counts the season's second orders. }
        expectedProfit: { type: number, description: Net of both orders. }
        wholeUnits: { type: object, description: The quantities rounded for ordering. }
        advice: { type: string }
        reasons: { type: array, items: { type: string } }
        warnings: { type: array, items: { type: string } }
        simulation: { type: object, description: "The profit's range, the chance of a loss, and fill rates." }
    Pair:
      type: object
      required: [premium, standard]
      properties:
        premium: { type: number }
        standard: { type: number }
    Estimate:
      type: object
      description: A simulated cost per period.
      required: [mean, halfWidth95]
      properties:
        mean: { type: number }
        halfWidth95: { type: number }
    Levels:
      type: object
      required: [reorderPoint, orderUpTo]
      properties:
        reorderPoint: { type: integer }
        orderUpTo: { type: integer }
        maximumOrder: { type: integer, description: "The most that one order may be, if there is a cap." }
        overridden: { const: true, description: Present if a planner has set this pair. }
    Policy:
      type: object
      description: The warehouse's levels are for its echelon, which counts the stores' stock too.
      required: [warehouse, stores]
      properties:
        warehouse:
          description: Null where the stores order straight from a supplier.
          oneOf: [{ $ref: "#/components/schemas/Levels" }, { type: "null" }]
        stores:
          type: array
          items:
            allOf: [{ $ref: "#/components/schemas/Levels" }]
            required: [id]
            properties:
              id: { type: string }
        rationing: { type: string }
    Alternative:
      type: object
      description: Another policy, priced on the same random numbers.
      required: [policy, cost, fillRate, extraCost]
      properties:
        policy: { $ref: "#/components/schemas/Policy" }
        cost: { $ref: "#/components/schemas/Estimate" }
        fillRate: { type: number }
        extraCost: { $ref: "#/components/schemas/Estimate" }
