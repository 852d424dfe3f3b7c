package org.furrow.templates.internal.pdf;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.zxing.WriterException;
import com.google.zxing.qrcode.decoder.ErrorCorrectionLevel;
import com.google.zxing.qrcode.encoder.Encoder;
import com.google.zxing.qrcode.encoder.QRCode;
import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.api.Test;

class QrCodesTest {
    @Test
    void aCodeIsTheOneThatZxingChoosesAtEverySize() throws WriterException {
        Set<Integer> masks = new HashSet<>();
        for (int plot = 0; plot < 600; plot++) {
            String text = "k3m9xw2p-1-" + plot + "x".repeat(plot < 400 ? 0 : plot - 400);
            QRCode expected = Encoder.encode(text, ErrorCorrectionLevel.Q);
            masks.add(expected.getMaskPattern());
            assertThat(QrCodes.of(text))
                    .as(text)
                    .hasToString(expected.getMatrix().toString());
        }
        assertThat(masks).hasSize(8);
    }
}
