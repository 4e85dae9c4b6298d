namespace Moe.Syntax;

/// <summary>The canonical decompositions of the letters and marks in the basic plane, as Unicode 14 has them.</summary>
internal static class CompositionData
{
    /// <summary>Characters that are never composed again, each followed by what it stands for.</summary>
    public const string Variants =
        "\u0340\u0300 \u0341\u0301 \u0343\u0313 \u0344\u0308\u0301 \u0374\u02B9 \u0958क\u093C \u0959ख\u093C "
        + "\u095Aग\u093C \u095Bज\u093C \u095Cड\u093C \u095Dढ\u093C \u095Eफ\u093C \u095Fय\u093C \u09DCড\u09BC \u09DDঢ\u09BC "
        + "\u09DFয\u09BC \u0A33ਲ\u0A3C \u0A36ਸ\u0A3C \u0A59ਖ\u0A3C \u0A5Aਗ\u0A3C \u0A5Bਜ\u0A3C \u0A5Eਫ\u0A3C \u0B5Cଡ\u0B3C "
        + "\u0B5Dଢ\u0B3C \u0F43ག\u0FB7 \u0F4Dཌ\u0FB7 \u0F52ད\u0FB7 \u0F57བ\u0FB7 \u0F5Cཛ\u0FB7 \u0F69ཀ\u0FB5 "
        + "\u0F73\u0F71\u0F72 \u0F75\u0F71\u0F74 \u0F76\u0FB2\u0F80 \u0F78\u0FB3\u0F80 \u0F81\u0F71\u0F80 "
        + "\u0F93\u0F92\u0FB7 \u0F9D\u0F9C\u0FB7 \u0FA2\u0FA1\u0FB7 \u0FA7\u0FA6\u0FB7 \u0FAC\u0FAB\u0FB7 "
        + "\u0FB9\u0F90\u0FB5 \u1F71ά \u1F73έ \u1F75ή \u1F77ί \u1F79ό \u1F7Bύ \u1F7Dώ \u1FBBΆ \u1FBEι \u1FC9Έ \u1FCBΉ "
        + "\u1FD3ΐ \u1FDBΊ \u1FE3ΰ \u1FEBΎ \u1FF9Ό \u1FFBΏ \u2126Ω \u212AK \u212BÅ \uFB1D\u05D9\u05B4 \uFB1F\u05F2\u05B7 "
        + "\uFB2A\u05E9\u05C1 \uFB2B\u05E9\u05C2 \uFB2C\uFB49\u05C1 \uFB2D\uFB49\u05C2 \uFB2E\u05D0\u05B7 "
        + "\uFB2F\u05D0\u05B8 \uFB30\u05D0\u05BC \uFB31\u05D1\u05BC \uFB32\u05D2\u05BC \uFB33\u05D3\u05BC "
        + "\uFB34\u05D4\u05BC \uFB35\u05D5\u05BC \uFB36\u05D6\u05BC \uFB38\u05D8\u05BC \uFB39\u05D9\u05BC "
        + "\uFB3A\u05DA\u05BC \uFB3B\u05DB\u05BC \uFB3C\u05DC\u05BC \uFB3E\u05DE\u05BC \uFB40\u05E0\u05BC "
        + "\uFB41\u05E1\u05BC \uFB43\u05E3\u05BC \uFB44\u05E4\u05BC \uFB46\u05E6\u05BC \uFB47\u05E7\u05BC "
        + "\uFB48\u05E8\u05BC \uFB49\u05E9\u05BC \uFB4A\u05EA\u05BC \uFB4B\u05D5\u05B9 \uFB4C\u05D1\u05BF "
        + "\uFB4D\u05DB\u05BF \uFB4E\u05E4\u05BF";

    /// <summary>Each mark, its combining class, and the letters that take it, each followed by what the two make.</summary>
    public static (char Mark, int Class, string Pairs)[] Marks =>
    [
        ('\u0300', 230, "AÀ EÈ IÌ OÒ UÙ aà eè iì oò uù ÜǛ üǜ NǸ nǹ ЕЀ ИЍ еѐ иѝ ĒḔ ēḕ ŌṐ ōṑ WẀ wẁ ÂẦ âầ ĂẰ ăằ ÊỀ êề ÔỒ ôồ ƠỜ "
            + "ơờ ƯỪ ưừ YỲ yỳ ἀἂ ἁἃ ἈἊ ἉἋ ἐἒ ἑἓ ἘἚ ἙἛ ἠἢ ἡἣ ἨἪ ἩἫ ἰἲ ἱἳ ἸἺ ἹἻ ὀὂ ὁὃ ὈὊ ὉὋ ὐὒ ὑὓ ὙὛ ὠὢ ὡὣ ὨὪ ὩὫ αὰ εὲ ηὴ ιὶ οὸ "
            + "υὺ ωὼ ΑᾺ ΕῈ ΗῊ ϊῒ ΙῚ ϋῢ ΥῪ ΟῸ ΩῺ"),
        ('\u0301', 230, "AÁ EÉ IÍ OÓ UÚ YÝ aá eé ií oó uú yý CĆ cć LĹ lĺ NŃ nń RŔ rŕ SŚ sś ZŹ zź ÜǗ üǘ GǴ gǵ ÅǺ åǻ ÆǼ æǽ ØǾ "
            + "øǿ ΑΆ ΕΈ ΗΉ ΙΊ ΟΌ ΥΎ ΩΏ ϊΐ αά εέ ηή ιί ϋΰ οό υύ ωώ ϒϓ ГЃ КЌ гѓ кќ ÇḈ çḉ ĒḖ ēḗ ÏḮ ïḯ KḰ kḱ MḾ mḿ ÕṌ õṍ ŌṒ ōṓ PṔ "
            + "pṕ ŨṸ ũṹ WẂ wẃ ÂẤ âấ ĂẮ ăắ ÊẾ êế ÔỐ ôố ƠỚ ơớ ƯỨ ưứ ἀἄ ἁἅ ἈἌ ἉἍ ἐἔ ἑἕ ἘἜ ἙἝ ἠἤ ἡἥ ἨἬ ἩἭ ἰἴ ἱἵ ἸἼ ἹἽ ὀὄ ὁὅ ὈὌ ὉὍ "
            + "ὐὔ ὑὕ ὙὝ ὠὤ ὡὥ ὨὬ ὩὭ"),
        ('\u0302', 230, "AÂ EÊ IÎ OÔ UÛ aâ eê iî oô uû CĈ cĉ GĜ gĝ HĤ hĥ JĴ jĵ SŜ sŝ WŴ wŵ YŶ yŷ ZẐ zẑ ẠẬ ạậ ẸỆ ẹệ ỌỘ ọộ"),
        ('\u0303', 230, "AÃ NÑ OÕ aã nñ oõ IĨ iĩ UŨ uũ VṼ vṽ ÂẪ âẫ ĂẴ ăẵ EẼ eẽ ÊỄ êễ ÔỖ ôỗ ƠỠ ơỡ ƯỮ ưữ YỸ yỹ"),
        ('\u0304', 230, "AĀ aā EĒ eē IĪ iī OŌ oō UŪ uū ÜǕ üǖ ÄǞ äǟ ȦǠ ȧǡ ÆǢ æǣ ǪǬ ǫǭ ÖȪ öȫ ÕȬ õȭ ȮȰ ȯȱ YȲ yȳ ИӢ иӣ УӮ уӯ GḠ "
            + "gḡ ḶḸ ḷḹ ṚṜ ṛṝ αᾱ ΑᾹ ιῑ ΙῙ υῡ ΥῩ"),
        ('\u0306', 230, "AĂ aă EĔ eĕ GĞ gğ IĬ iĭ OŎ oŏ UŬ uŭ УЎ ИЙ ий уў ЖӁ жӂ АӐ аӑ ЕӖ еӗ ȨḜ ȩḝ ẠẶ ạặ αᾰ ΑᾸ ιῐ ΙῘ υῠ ΥῨ"),
        ('\u0307', 230, "CĊ cċ EĖ eė GĠ gġ Iİ ZŻ zż AȦ aȧ OȮ oȯ BḂ bḃ DḊ dḋ FḞ fḟ HḢ hḣ MṀ mṁ NṄ nṅ PṖ pṗ RṘ rṙ SṠ sṡ ŚṤ śṥ "
            + "ŠṦ šṧ ṢṨ ṣṩ TṪ tṫ WẆ wẇ XẊ xẋ YẎ yẏ ſẛ"),
        ('\u0308', 230, "AÄ EË IÏ OÖ UÜ aä eë iï oö uü yÿ YŸ ΙΪ ΥΫ ιϊ υϋ ϒϔ ЕЁ ІЇ её ії АӒ аӓ ӘӚ әӛ ЖӜ жӝ ЗӞ зӟ ИӤ иӥ ОӦ оӧ "
            + "ӨӪ өӫ ЭӬ эӭ УӰ уӱ ЧӴ чӵ ЫӸ ыӹ HḦ hḧ ÕṎ õṏ ŪṺ ūṻ WẄ wẅ XẌ xẍ tẗ"),
        ('\u0309', 230, "AẢ aả ÂẨ âẩ ĂẲ ăẳ EẺ eẻ ÊỂ êể IỈ iỉ OỎ oỏ ÔỔ ôổ ƠỞ ơở UỦ uủ ƯỬ ưử YỶ yỷ"),
        ('\u030A', 230, "AÅ aå UŮ uů wẘ yẙ"),
        ('\u030B', 230, "OŐ oő UŰ uű УӲ уӳ"),
        ('\u030C', 230, "CČ cč DĎ dď EĚ eě LĽ lľ NŇ nň RŘ rř SŠ sš TŤ tť ZŽ zž AǍ aǎ IǏ iǐ OǑ oǒ UǓ uǔ ÜǙ üǚ GǦ gǧ KǨ kǩ ƷǮ "
            + "ʒǯ jǰ HȞ hȟ"),
        ('\u030F', 230, "AȀ aȁ EȄ eȅ IȈ iȉ OȌ oȍ RȐ rȑ UȔ uȕ ѴѶ ѵѷ"),
        ('\u0311', 230, "AȂ aȃ EȆ eȇ IȊ iȋ OȎ oȏ RȒ rȓ UȖ uȗ"),
        ('\u0313', 230, "αἀ ΑἈ εἐ ΕἘ ηἠ ΗἨ ιἰ ΙἸ οὀ ΟὈ υὐ ωὠ ΩὨ ρῤ"),
        ('\u0314', 230, "αἁ ΑἉ εἑ ΕἙ ηἡ ΗἩ ιἱ ΙἹ οὁ ΟὉ υὑ ΥὙ ωὡ ΩὩ ρῥ ΡῬ"),
        ('\u031B', 216, "OƠ oơ UƯ uư"),
        ('\u0323', 220, "BḄ bḅ DḌ dḍ HḤ hḥ KḲ kḳ LḶ lḷ MṂ mṃ NṆ nṇ RṚ rṛ SṢ sṣ TṬ tṭ VṾ vṿ WẈ wẉ ZẒ zẓ AẠ aạ EẸ eẹ IỊ iị OỌ "
            + "oọ ƠỢ ơợ UỤ uụ ƯỰ ưự YỴ yỵ"),
        ('\u0324', 220, "UṲ uṳ"),
        ('\u0325', 220, "AḀ aḁ"),
        ('\u0326', 220, "SȘ sș TȚ tț"),
        ('\u0327', 202, "CÇ cç GĢ gģ KĶ kķ LĻ lļ NŅ nņ RŖ rŗ SŞ sş TŢ tţ EȨ eȩ DḐ dḑ HḨ hḩ"),
        ('\u0328', 202, "AĄ aą EĘ eę IĮ iį UŲ uų OǪ oǫ"),
        ('\u032D', 220, "DḒ dḓ EḘ eḙ LḼ lḽ NṊ nṋ TṰ tṱ UṶ uṷ"),
        ('\u032E', 220, "HḪ hḫ"),
        ('\u0330', 220, "EḚ eḛ IḬ iḭ UṴ uṵ"),
        ('\u0331', 220, "BḆ bḇ DḎ dḏ KḴ kḵ LḺ lḻ NṈ nṉ RṞ rṟ TṮ tṯ ZẔ zẕ hẖ"),
        ('\u0342', 230, "ἀἆ ἁἇ ἈἎ ἉἏ ἠἦ ἡἧ ἨἮ ἩἯ ἰἶ ἱἷ ἸἾ ἹἿ ὐὖ ὑὗ ὙὟ ὠὦ ὡὧ ὨὮ ὩὯ αᾶ ηῆ ιῖ ϊῗ υῦ ϋῧ ωῶ"),
        ('\u0345', 240, "ἀᾀ ἁᾁ ἂᾂ ἃᾃ ἄᾄ ἅᾅ ἆᾆ ἇᾇ Ἀᾈ Ἁᾉ Ἂᾊ Ἃᾋ Ἄᾌ Ἅᾍ Ἆᾎ Ἇᾏ ἠᾐ ἡᾑ ἢᾒ ἣᾓ ἤᾔ ἥᾕ ἦᾖ ἧᾗ Ἠᾘ Ἡᾙ Ἢᾚ Ἣᾛ Ἤᾜ Ἥᾝ Ἦᾞ Ἧᾟ ὠᾠ "
            + "ὡᾡ ὢᾢ ὣᾣ ὤᾤ ὥᾥ ὦᾦ ὧᾧ Ὠᾨ Ὡᾩ Ὢᾪ Ὣᾫ Ὤᾬ Ὥᾭ Ὦᾮ Ὧᾯ ὰᾲ αᾳ άᾴ ᾶᾷ Αᾼ ὴῂ ηῃ ήῄ ῆῇ Ηῌ ὼῲ ωῳ ώῴ ῶῷ Ωῼ"),
        ('\u0653', 230, "\u0627\u0622"),
        ('\u0654', 230, "\u0627\u0623 \u0648\u0624 \u064A\u0626 \u06D5\u06C0 \u06C1\u06C2 \u06D2\u06D3"),
        ('\u0655', 220, "\u0627\u0625"),
        ('\u093C', 7, "नऩ रऱ ळऴ"),
        ('\u09BE', 0, "\u09C7\u09CB"),
        ('\u09D7', 0, "\u09C7\u09CC"),
        ('\u0B3E', 0, "\u0B47\u0B4B"),
        ('\u0B56', 0, "\u0B47\u0B48"),
        ('\u0B57', 0, "\u0B47\u0B4C"),
        ('\u0BBE', 0, "\u0BC6\u0BCA \u0BC7\u0BCB"),
        ('\u0BD7', 0, "ஒஔ \u0BC6\u0BCC"),
        ('\u0C56', 91, "\u0C46\u0C48"),
        ('\u0CC2', 0, "\u0CC6\u0CCA"),
        ('\u0CD5', 0, "\u0CBF\u0CC0 \u0CC6\u0CC7 \u0CCA\u0CCB"),
        ('\u0CD6', 0, "\u0CC6\u0CC8"),
        ('\u0D3E', 0, "\u0D46\u0D4A \u0D47\u0D4B"),
        ('\u0D57', 0, "\u0D46\u0D4C"),
        ('\u0DCA', 9, "\u0DD9\u0DDA \u0DDC\u0DDD"),
        ('\u0DCF', 0, "\u0DD9\u0DDC"),
        ('\u0DDF', 0, "\u0DD9\u0DDE"),
        ('\u102E', 0, "ဥဦ"),
        ('\u1B35', 0, "ᬅᬆ ᬇᬈ ᬉᬊ ᬋᬌ ᬍᬎ ᬑᬒ \u1B3A\u1B3B \u1B3C\u1B3D \u1B3E\u1B40 \u1B3F\u1B41 \u1B42\u1B43"),
        ('\u3099', 8, "かが きぎ くぐ けげ こご さざ しじ すず せぜ そぞ ただ ちぢ つづ てで とど はば ひび ふぶ へべ ほぼ "
            + "うゔ ゝゞ カガ キギ クグ ケゲ コゴ サザ シジ スズ セゼ ソゾ タダ チヂ ツヅ テデ トド ハバ ヒビ フブ ヘベ ホボ "
            + "ウヴ ワヷ ヰヸ ヱヹ ヲヺ ヽヾ"),
        ('\u309A', 8, "はぱ ひぴ ふぷ へぺ ほぽ ハパ ヒピ フプ ヘペ ホポ"),
    ];
}
