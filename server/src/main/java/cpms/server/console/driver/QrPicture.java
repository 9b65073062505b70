package cpms.server.console.driver;

import io.nayuki.qrcodegen.QrCode;

/**
 * A QR code as the path of an SVG, one unit to a module.
 *
 * @param size of its side, with the blank margin that readers need
 */
public record QrPicture(int size, String path) {
    private static final int MARGIN = 4;

    /** A quarter of it may be lost to weather and scratches. */
    static QrPicture of(String text) {
        QrCode code = QrCode.encodeText(text, QrCode.Ecc.QUARTILE);
        StringBuilder path = new StringBuilder();
        for (int y = 0; y < code.size; y++) {
            int run = 0;
            for (int x = 0; x <= code.size; x++) {
                if (code.getModule(x, y)) {
                    run++;
                } else if (run > 0) {
                    path.append("M" + (MARGIN + x - run) + " " + (MARGIN + y) + "h" + run + "v1h-" + run + "z");
                    run = 0;
                }
            }
        }
        return new QrPicture(code.size + 2 * MARGIN, path.toString());
    }
}
