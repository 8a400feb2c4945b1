package io.moraine.formats.internal;

import java.nio.charset.Charset;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The names of encodings: as files spell them, and as other programs need them spelled. */
public final class CodePages {
    /**
     * Maps the language byte of a DBF file to a code page, as ESRI and GDAL do. 0x57 is not listed: it means the code
     * page of whichever computer wrote the file.
     */
    private static final String LANGUAGES =
            """
            01=437 02=850 03=1252 04=10000 08=865 09=437 0A=850 0B=437 0D=437 0E=850 0F=437 10=850 11=437 12=850 13=932 14=850 15=437
            16=850 17=865 18=437 19=437 1A=850 1B=437 1C=863 1D=850 1F=852 22=852 23=852 24=860 25=850 26=866 37=850 40=852 4D=936 4E=949
            4F=950 50=874 58=1252 59=1252 64=852 65=866 66=865 67=861 6A=737 6B=857 6C=863 78=950 79=949 7A=936 7B=932 7C=874 7D=1255
            7E=1256 86=737 87=852 88=857 96=10007 97=10029 98=10006 C8=1250 C9=1251 CA=1254 CB=1253 CC=1257""";

    /**
     * Windows code pages whose Java names do not follow from their numbers, and names for which Windows' superset of
     * the encoding is used.
     */
    private static final String SPECIAL =
            """
            65001=UTF-8 936=GBK GB2312=GBK EUCCN=GBK 54936=GB18030 932=windows-31j SJIS=windows-31j SHIFTJIS=windows-31j 949=x-windows-949
            950=x-windows-950 BIG5=x-windows-950 874=x-windows-874 10000=x-MacRoman 10006=x-MacGreek 10007=x-MacCyrillic
            10029=x-MacCentralEurope 20866=KOI8-R 21866=KOI8-U 20127=US-ASCII 51932=EUC-JP 51949=EUC-KR EUC=EUC-JP""";

    private CodePages() {}

    private static Optional<String> lookUp(String table, String key) {
        return Stream.of(table.split("\\s+"))
                .filter(entry -> entry.startsWith(key + "="))
                .map(entry -> entry.substring(key.length() + 1))
                .findFirst();
    }

    private static String bare(String name) {
        return name.toUpperCase(Locale.ROOT).replaceAll("[^A-Z0-9]", "");
    }

    /**
     * Takes IANA names however they are punctuated, and code pages as .cpg files spell them: "936", "ANSI 1252",
     * "88591".
     */
    public static Optional<Charset> named(String text) {
        String name = bare(text).replaceFirst("^(ANSI|OEM|CP|WINDOWS|WIN|MS)(?=\\d+$)", "");
        if (name.matches("LDID\\d{1,3}")) {
            return ofLanguage(Integer.parseInt(name.substring(4)));
        }
        String likely = lookUp(SPECIAL, name)
                .orElse(name.replaceFirst("^(?:ISO)?8859(\\d+)$", "ISO-8859-$1")
                        .replaceFirst("^2859(\\d)$", "ISO-8859-$1")
                        .replaceFirst("^28605$", "ISO-8859-15")
                        .replaceFirst("^UTF(\\d)", "UTF-$1")
                        .replaceFirst("^(\\d+)$", "Cp$1"));
        if (name.isEmpty() || Charset.isSupported(likely)) {
            return name.isEmpty() ? Optional.empty() : Optional.of(Charset.forName(likely));
        }
        return Charset.availableCharsets().values().stream()
                .filter(charset -> Stream.concat(Stream.of(charset.name()), charset.aliases().stream())
                        .anyMatch(alias -> bare(alias).equals(name)))
                .findFirst();
    }

    public static Optional<Charset> ofLanguage(int language) {
        return lookUp(LANGUAGES, "%02X".formatted(language)).flatMap(CodePages::named);
    }

    /** The text of a .cpg that GDAL understands; empty for an encoding that only Java has a name for. */
    public static Optional<String> portable(Charset charset) {
        String name = charset.name();
        if (name.matches("UTF-8|ISO-8859-\\d+|KOI8-[RU]|EUC-(JP|KR)|GB18030")) {
            return Optional.of(name);
        }
        return Optional.of(
                        switch (name) {
                            case "GBK" -> "936";
                            case "windows-31j" -> "932";
                            default -> name.replaceFirst("^(x-)?(windows-|IBM)", "");
                        })
                .filter(number -> number.matches("437|737|775|85[0257]|86[0-69]|874|93[26]|949|950|125\\d"));
    }
}
