package org.mesurande.core.document;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;

/** Works out how a text file was saved: UTF-8 or UTF-16 with or without a byte-order mark, else Windows-1252. */
public final class Encodings {
    private static final char BYTE_ORDER_MARK = 0xFEFF;

    private Encodings() {}

    /** Returns the text, without its byte-order mark. */
    public static String decode(byte[] bytes) {
        String text = new String(bytes, detect(bytes));
        return !text.isEmpty() && text.charAt(0) == BYTE_ORDER_MARK ? text.substring(1) : text;
    }

    /** Returns the encoding of a file, or of its start: a character that is cut at the end does not count. */
    public static Charset detect(byte[] bytes) {
        if (bytes.length >= 2) {
            int mark = (bytes[0] & 0xFF) << 8 | (bytes[1] & 0xFF);
            if (mark == 0xFEFF || mark == 0xFFFE) {
                return mark == 0xFEFF ? UTF_16BE : UTF_16LE;
            }
        }
        int[] zeros = new int[2];
        int sample = Math.min(bytes.length, 1024);
        for (int i = 0; i < sample; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        if (Math.abs(zeros[0] - zeros[1]) > sample / 4) {
            return zeros[0] > zeros[1] ? UTF_16BE : UTF_16LE;
        }
        return isUtf8(bytes) ? UTF_8 : Charset.forName("windows-1252");
    }

    private static boolean isUtf8(byte[] bytes) {
        CharsetDecoder decoder = UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(4096);
        CoderResult result;
        do {
            result = decoder.decode(in, out.clear(), false);
        } while (result.isOverflow());
        return !result.isError();
    }
}
