package dev.saltus.detection.response;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class EventWindowTest {
    private final List<EventWindow> windows = EventWindow.around(new int[] {20, 120, 130, 370}, 60, 0, 389);

    @Test
    void isCutAtTheEndsOfTheSession() {
        assertThat(windows).extracting(EventWindow::start).containsExactly(0, 60, 70, 310);
        assertThat(windows).extracting(EventWindow::end).containsExactly(80, 180, 190, 389);
    }

    @Test
    void settlesBeforeTheNextWindowButNeverBeforeTheJump() {
        assertThat(windows).extracting(window -> window.equilibrium(3)).containsExactly(63, 120, 190, 389);
    }
}
