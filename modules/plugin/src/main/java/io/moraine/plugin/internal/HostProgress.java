package io.moraine.plugin.internal;

import io.moraine.Progress;
import io.moraine.support.Workers;
import java.time.Duration;
import java.util.List;
import org.geotools.api.util.ProgressListener;
import org.geotools.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Passes progress to the host's listener, if there is one. It also cancels at a deadline, since a map request is never
 * cancelled by its host.
 */
final class HostProgress implements Progress {
    private final @Nullable ProgressListener listener;
    private final long deadline;
    private String phase = "";
    private float before;
    private float reached;

    HostProgress(@Nullable ProgressListener listener, Duration timeout) {
        this.listener = listener;
        deadline = System.nanoTime() + timeout.toNanos();
    }

    void started() {
        if (listener != null) {
            listener.started();
        }
    }

    /**
     * The number of phases is not known ahead, so each takes a share of what is left and the percentage never falls.
     */
    @Override
    public void update(String current, double fraction) {
        if (listener == null) {
            return;
        }
        try {
            if (!current.equals(phase)) {
                phase = current;
                before = reached;
                listener.setTask(Text.text(current));
            }
            reached = Math.max(reached, before + (float) fraction * (100 - before) / 4);
            listener.progress(reached);
        } catch (RuntimeException e) {
            // GeoServer's listener throws once its request is dismissed.
            throw listener.isCanceled() ? Workers.cancellation() : e;
        }
    }

    void finished(List<String> warnings) {
        if (listener != null) {
            warnings.forEach(warning -> listener.warningOccurred("moraine", "", warning));
            listener.progress(100);
            listener.complete();
        }
    }

    boolean isOverdue() {
        return System.nanoTime() - deadline > 0;
    }

    @Override
    public boolean isCancelled() {
        return isOverdue() || (listener != null && listener.isCanceled());
    }
}
