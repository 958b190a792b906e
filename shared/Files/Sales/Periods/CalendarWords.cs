namespace SupplyChain.Files.Sales.Periods;

/// <summary>The words in dates, in lower case and without accents, in the common European languages.</summary>
internal static class CalendarWords
{
    private static readonly string[][] Months = [.. new[]
    {
        "january januar janner janvier enero gennaio janeiro januari styczen stycznia январь января",
        "february februar fevrier febrero febbraio fevereiro februari luty lutego февраль февраля",
        "march marz maerz mrz mars marzo marco maart mrt marts marzec marca март марта",
        "april avril abril aprile kwiecien kwietnia апрель апреля",
        "may mai mayo maggio maio mei maj maja маи мая",
        "june juni juin junio giugno junho czerwiec czerwca июнь июня",
        "july juli juillet julio luglio julho lipiec lipca июль июля",
        "august aout agosto augustus augusti sierpien sierpnia август августа",
        "september septembre septiembre settembre setembro wrzesien wrzesnia сентябрь сентября",
        "october oktober octobre octubre ottobre outubro pazdziernik pazdziernika октябрь октября",
        "november novembre noviembre novembro listopad listopada ноябрь ноября",
        "december dezember decembre diciembre dicembre dezembro desember grudzien grudnia декабрь декабря",
    }.Select(names => names.Split(' '))];

    private static readonly string[] Weekdays = (
        "monday tuesday wednesday thursday friday saturday sunday montag dienstag mittwoch donnerstag freitag samstag sonntag "
        + "lundi mardi mercredi jeudi vendredi samedi dimanche lunes martes miercoles jueves viernes sabado domingo "
        + "lunedi martedi mercoledi giovedi venerdi sabato domenica segunda terca quarta quinta sexta feira "
        + "maandag dinsdag woensdag donderdag vrijdag zaterdag zondag").Split(' ');

    public static bool IsWeek(string word) =>
        word is "w" or "wk" or "week" or "weeks" or "cw" or "kw" or "woche" or "kalenderwoche" or "s" or "sem" or "semaine" or "semana" or "settimana" or "vecka" or "uge" or "uke" or "tydzien" or "неделя" or "周" or "週";

    public static bool IsMonth(string word) =>
        word is "m" or "month" or "monat" or "mois" or "mes" or "mese" or "maand" or "manad" or "maned" or "miesiac" or "месяц" or "月" or "月份" or "월";

    public static bool IsDay(string word) => word is "d" or "day" or "tag" or "jour" or "dia" or "giorno" or "dag" or "dzien" or "день" or "日" or "일";

    public static bool IsYear(string word) => word is "y" or "yr" or "year" or "jahr" or "annee" or "ano" or "anno" or "jaar" or "ar" or "rok" or "год" or "年" or "년";

    public static bool IsQuarter(string word) => word is "q" or "qtr" or "quarter" or "quartal" or "trimestre";

    public static bool IsWeekday(string word) => word.Length > 1 && Weekdays.Any(day => day.StartsWith(word, StringComparison.Ordinal));

    /// <summary>Words that add nothing to the numbers around them: "1st of May", "Week ending 7 May", "Period 3".</summary>
    public static bool IsFiller(string word) =>
        word is "st" or "nd" or "rd" or "th" or "er" or "of" or "at" or "um" or "a" or "de" or "del" or "den" or "the" or "t" or "z" or "p" or "x" or "c" or "e" or "г" or "period" or "periode" or "periodo"
            or "ending" or "starting" or "commencing" or "beginning" or "wc" or "we" or "sales" or "units" or "qty" or "demand"
        || IsYear(word) || IsWeekday(word);

    /// <summary>The month, from 1 to 12, that a name or its first three or more letters stand for; otherwise 0.</summary>
    public static int MonthOf(string word)
    {
        if (word.Length < 3)
            return 0;
        bool Fits(string[] names) => names.Any(name => name.StartsWith(word, StringComparison.Ordinal));
        var month = Array.FindIndex(Months, Fits);
        return month == Array.FindLastIndex(Months, Fits) ? month + 1 : 0;
    }
}
