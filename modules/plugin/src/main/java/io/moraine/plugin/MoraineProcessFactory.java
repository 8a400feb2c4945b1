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
 * Offers the processes of the namespace {@code moraine}. Hosts find it through the service file, and a program can also
 * use it directly:
 *
 * <pre>{@code
 * var process = new MoraineProcessFactory().create(new NameImpl("moraine", "LocalMoran"));
 * Map<String, Object> outputs = process.execute(Map.of("features", features, "field", "INCOME"), null);
 * var clusters = (SimpleFeatureCollection) outputs.get("result");
 * }</pre>
 *
 * <p>A process is looked up by the local part of its name, in which case matters; the namespace is ignored. Despite its
 * base class the factory has no annotated beans: everything comes from the declarations of the analyses, which the
 * command line uses too, so the two cannot drift. It is safe for concurrent use.
 */
public final class MoraineProcessFactory extends AnnotatedBeanProcessFactory {
    private static final String NAMESPACE = "moraine";

    private final Map<Name, AnalysisProcess> processes = new LinkedHashMap<>();

    /** Makes a factory of all the processes. Factories share one cache and one set of limits. */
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

    /** {@return the names of all the processes, in a new set} */
    @Override
    public Set<Name> getNames() {
        return new LinkedHashSet<>(processes.keySet());
    }

    /**
     * Gives the title of a process.
     *
     * @param name the name of the process
     * @return a short title in English
     * @throws IllegalArgumentException if there is no such process
     */
    @Override
    public InternationalString getTitle(Name name) {
        return Text.text(find(name).declared().title());
    }

    /**
     * Says what a process does.
     *
     * @param name the name of the process
     * @return a description in English
     * @throws IllegalArgumentException if there is no such process
     */
    @Override
    public InternationalString getDescription(Name name) {
        return Text.text(find(name).declared().description());
    }

    /**
     * Gives the version of a process, which is not the release of Moraine.
     *
     * @param name the name of the process
     * @return "1.0.0", whatever the name
     */
    @Override
    public String getVersion(Name name) {
        Objects.requireNonNull(name, "name");
        return "1.0.0";
    }

    /**
     * Describes the inputs of a process, with their types, defaults and choices.
     *
     * @param name the name of the process
     * @return the inputs by name, {@code features} first
     * @throws IllegalArgumentException if there is no such process
     */
    @Override
    public Map<String, Parameter<?>> getParameterInfo(Name name) {
        return find(name).inputs();
    }

    /**
     * Describes the outputs of a process.
     *
     * @param name the name of the process
     * @param parameters ignored, since the same outputs are declared for any inputs; may be null
     * @return the outputs by name, {@code result} first
     * @throws IllegalArgumentException if there is no such process
     */
    @Override
    public Map<String, Parameter<?>> getResultInfo(Name name, @Nullable Map<String, Object> parameters) {
        return find(name).outputs();
    }

    /**
     * Gives a process to execute. It keeps no state of its own, so all callers get the same instance.
     *
     * @param name the name of the process
     * @return the process, which is also a {@link org.geotools.process.RenderingProcess}
     * @throws IllegalArgumentException if there is no such process
     */
    @Override
    public org.geotools.process.Process create(Name name) {
        return find(name);
    }

    /**
     * Says whether a process reports to a progress listener, and can be cancelled through it.
     *
     * @param name the name of the process
     * @return true, whatever the name
     */
    @Override
    public boolean supportsProgress(Name name) {
        Objects.requireNonNull(name, "name");
        return true;
    }
}
