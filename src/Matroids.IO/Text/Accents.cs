using System.Text;

namespace Matroids.IO.Text;

/// <summary>
/// Joins a letter and its accent into one character, as Unicode's form C does for Latin, Greek and Cyrillic, so that a
/// name typed on two systems is one name. The runtime's own normalisation needs ICU, which the native command does
/// without.
/// </summary>
internal static class Accents
{
    private const char FirstAccent = '\u0300';
    private const char LastAccent = '\u0328';

    /// <summary>By accent: each letter that takes it, followed by the result.</summary>
    private static readonly Dictionary<char, string> Pairs = new()
    {
        ['\u0300'] = "AÀEÈIÌOÒUÙaàeèiìoòuùЕЀИЍеѐиѝÂẦâầĂẰăằÊỀêềÔỒôồƠỜơờƯỪưừYỲyỳ",
        ['\u0301'] =
            "AÁEÉIÍOÓUÚYÝaáeéiíoóuúyýCĆcćLĹlĺNŃnńRŔrŕSŚsśZŹzź"
            + "ΑΆΕΈΗΉΙΊΟΌΥΎΩΏϊΐαάεέηήιίϋΰοόυύωώГЃКЌгѓкќÂẤâấĂẮăắÊẾêếÔỐôốƠỚơớƯỨưứ",
        ['\u0302'] = "AÂEÊIÎOÔUÛaâeêiîoôuûCĈcĉGĜgĝHĤhĥJĴjĵSŜsŝWŴwŵYŶyŷẠẬạậẸỆẹệỌỘọộ",
        ['\u0303'] = "AÃNÑOÕaãnñoõIĨiĩUŨuũÂẪâẫĂẴăẵEẼeẽÊỄêễÔỖôỗƠỠơỡƯỮưữYỸyỹ",
        ['\u0304'] = "AĀaāEĒeēIĪiīOŌoōUŪuū",
        ['\u0306'] = "AĂaăEĔeĕGĞgğIĬiĭOŎoŏUŬuŭУЎИЙийуўẠẶạặ",
        ['\u0307'] = "CĊcċEĖeėGĠgġIİZŻzż",
        ['\u0308'] = "AÄEËIÏOÖUÜaäeëiïoöuüyÿYŸΙΪΥΫιϊυϋЕЁІЇеёії",
        ['\u0309'] = "AẢaảÂẨâẩĂẲăẳEẺeẻÊỂêểIỈiỉOỎoỏÔỔôổƠỞơởUỦuủƯỬưửYỶyỷ",
        ['\u030A'] = "AÅaåUŮuů",
        ['\u030B'] = "OŐoőUŰuű",
        ['\u030C'] = "CČcčDĎdďEĚeěLĽlľNŇnňRŘrřSŠsšTŤtťZŽzž",
        ['\u031B'] = "OƠoơUƯuư",
        ['\u0323'] = "AẠaạEẸeẹIỊiịOỌoọƠỢơợUỤuụƯỰưựYỴyỵ",
        ['\u0326'] = "SȘsșTȚtț",
        ['\u0327'] = "CÇcçGĢgģKĶkķLĻlļNŅnņRŖrŗSŞsşTŢtţ",
        ['\u0328'] = "AĄaąEĘeęIĮiįUŲuų",
    };

    public static ReadOnlySpan<char> Compose(ReadOnlySpan<char> text)
    {
        if (!text.ContainsAnyInRange(FirstAccent, LastAccent))
            return text;

        var composed = new StringBuilder();
        foreach (char next in text)
        {
            if (composed.Length > 0 && TryJoin(composed[^1], next, out char accented))
                composed[^1] = accented;
            else
                composed.Append(next);
        }
        return composed.ToString();
    }

    private static bool TryJoin(char letter, char accent, out char accented)
    {
        accented = default;
        if (!Pairs.TryGetValue(accent, out string? pairs))
            return false;

        // Letters stand at the even places, and results at the odd ones.
        int place = pairs.IndexOf(letter, StringComparison.Ordinal);
        if (place < 0 || place % 2 == 1)
            return false;
        accented = pairs[place + 1];
        return true;
    }
}
