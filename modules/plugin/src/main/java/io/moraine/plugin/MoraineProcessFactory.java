package io.moraine.plugin;

import io.moraine.plugin.internal.AnalysisProcess;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.geotools.api.data.Parameter;
import org.geotools.api.feature.type.Name;
import org.geotools.api.util.InternationalString;
import org.geotools.feature.NameImpl;
import org.geotools.process.factory.AnnotatedBeanProcessFactory;
import org.geotools.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Offers the processes of the namespace {@code moraine}. Hosts find it through the service file. It has no annotated
 * beans: everything comes from the declarations of the methods, which the command line uses too, so the two cannot
 * drift.
 */
public final class MoraineProcessFactory extends AnnotatedBeanProcessFactory {
    private static final String NAMESPACE = "moraine";

    private final Map<Name, AnalysisProcess> processes = new LinkedHashMap<>();

    public MoraineProcessFactory() {
        super(Text.text("Moraine spatial autocorrelation"), NAMESPACE);
        AnalysisProcess.all()
                .forEach(process ->
                        processes.put(new NameImpl(NAMESPACE, process.declared().name()), process));
    }

    private AnalysisProcess find(Name name) {
        Objects.requireNonNull(name, "name");
        AnalysisProcess process = processes.get(new NameImpl(NAMESPACE, name.getLocalPart()));
        if (process == null) {
            throw new IllegalArgumentException("There is no process " + name + ".");
        }
        return process;
    }

    @Override
    public Set<Name> getNames() {
        return new LinkedHashSet<>(processes.keySet());
    }

    @Override
    public InternationalString getTitle(Name name) {
        return Text.text(find(name).declared().title());
    }

    @Override
    public InternationalString getDescription(Name name) {
        return Text.text(find(name).declared().description());
    }

    @Override
    public String getVersion(Name name) {
        Objects.requireNonNull(name, "name");
        return "1.0.0";
    }

    @Override
    public Map<String, Parameter<?>> getParameterInfo(Name name) {
        return find(name).inputs();
    }

    @Override
    public Map<String, Parameter<?>> getResultInfo(Name name, @Nullable Map<String, Object> parameters) {
        return find(name).outputs();
    }

    @Override
    public org.geotools.process.Process create(Name name) {
        return find(name);
    }

    @Override
    public boolean supportsProgress(Name name) {
        Objects.requireNonNull(name, "name");
        return true;
    }
}
