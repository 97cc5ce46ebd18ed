package org.rosin.model.kind;

import java.io.IOException;
import java.net.URL;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Enumeration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.ServiceLoader;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The one registry of {@link Extension}s. On a plain class path, {@link ServiceLoader} sees every
 * jar. In Equinox it sees every bundle that depends on this one, through the manifest's {@code
 * Eclipse-BuddyPolicy}.
 */
public final class Extensions {
  private static final Map<Class<?>, List<? extends Extension>> FOUND = new ConcurrentHashMap<>();

  private Extensions() {}

  /** The installed extensions of one interface, by rank. Each is made once. */
  public static <T extends Extension> List<T> of(Class<T> type) {
    List<? extends Extension> found = FOUND.get(type);
    if (found == null) {
      // Not within computeIfAbsent: making an extension may ask for others.
      var loaded = new ArrayList<T>();
      ServiceLoader.load(type, new ServiceIndex()).forEach(loaded::add);
      loaded.sort(Comparator.comparingInt(Extension::rank));
      found = Objects.requireNonNullElse(FOUND.putIfAbsent(type, loaded), loaded);
    }
    return found.stream().map(type::cast).toList();
  }

  /**
   * The command line's start jar lists the services of all jars. Reading that list alone keeps the
   * start quick, because a search would open every jar.
   */
  private static final class ServiceIndex extends ClassLoader {
    ServiceIndex() {
      super(Extensions.class.getClassLoader());
    }

    @Override
    public Enumeration<URL> getResources(String name) throws IOException {
      URL merged = ClassLoader.getSystemResource("index/" + name);
      return merged == null ? super.getResources(name) : Collections.enumeration(List.of(merged));
    }
  }
}
