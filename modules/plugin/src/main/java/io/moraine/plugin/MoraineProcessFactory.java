package io.moraine.plugin;

import io.moraine.plugin.internal.AnalysisProcess;
import io.moraine.plugin.internal.Beans;
import java.util.Map;
import org.geotools.api.data.Parameter;
import org.geotools.api.feature.type.Name;
import org.geotools.process.factory.AnnotatedBeanProcessFactory;
import org.geotools.text.Text;

/** Offers the processes of the namespace {@code moraine}. Hosts find it through the service file. */
public final class MoraineProcessFactory extends AnnotatedBeanProcessFactory {
    public MoraineProcessFactory() {
        super(Text.text("Moraine spatial autocorrelation"), "moraine", Beans.all());
    }

    /**
     * The inputs come from the table of options that the command line uses, not from annotations, so the two cannot
     * drift.
     */
    @Override
    public Map<String, Parameter<?>> getParameterInfo(Name name) {
        return ((AnalysisProcess) create(name)).inputs();
    }

    @Override
    public org.geotools.process.Process create(Name name) {
        return (AnalysisProcess) createProcessBean(name);
    }

    @Override
    public boolean supportsProgress(Name name) {
        return true;
    }
}
