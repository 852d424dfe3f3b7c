package org.furrow.site;

import io.javalin.Javalin;
import io.javalin.compression.CompressionStrategy;
import io.javalin.config.JavalinConfig;
import io.javalin.config.SizeUnit;
import io.javalin.util.JavalinBindException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.furrow.analyzer.Analysis;
import org.furrow.catalogue.InputException;
import org.furrow.site.internal.app.RequestCheck;
import org.furrow.site.internal.app.Routes;

/** Furrow in the browser: the catalogue, planning, analysis and allocation, served to this computer alone. */
public final class WebApp implements AutoCloseable {
    private static final String LOOPBACK = "127.0.0.1";
    private static final int HIGHEST_PORT = 65_535;
    /** An analysis carries its options in its address. */
    private static final int HEADER_BYTES = 64 * 1024;
    /** Five boxes for each of a worksheet's 16,384 columns, and the other fields. */
    private static final int MOST_FIELDS = 100_000;

    private final Javalin server;
    private final Routes routes;

    private WebApp(Javalin server, Routes routes) {
        this.server = server;
        this.routes = routes;
    }

    /**
     * Starts to serve, and returns at once.
     *
     * @param plans the folder of plans, which is created when something is first saved
     * @param port the port; 0 takes any that is free
     * @param analyses the analyses to offer
     * @throws InputException if the port cannot be had, or {@code plans} is a file
     */
    public static WebApp start(Path plans, int port, List<Analysis> analyses) {
        if (port < 0 || port > HIGHEST_PORT) {
            throw new InputException("--port must be from 0 to " + HIGHEST_PORT + ", not " + port + ".");
        }
        if (Files.exists(plans) && !Files.isDirectory(plans)) {
            throw new InputException(plans + " is a file, not a folder. Name a folder with --plans.");
        }
        Routes routes = new Routes();
        Javalin server = Javalin.create(config -> {
            configure(config);
            routes.addTo(config.routes, plans, analyses);
        });
        try {
            return new WebApp(server.start(LOOPBACK, port), routes);
        } catch (JavalinBindException e) {
            routes.close();
            throw new InputException(
                    "Port " + port + " is in use, or is not open to you. If Furrow is running already, open http://"
                            + LOOPBACK + ":" + port + "/. Otherwise choose another --port; 0 takes any that is free.",
                    e);
        }
    }

    private static void configure(JavalinConfig config) {
        config.startup.showJavalinBanner = false;
        config.startup.startupWatcherEnabled = false;
        config.http.compressionStrategy = CompressionStrategy.NONE;
        config.http.maxRequestSize = RequestCheck.MOST_BYTES;
        config.jetty.multipartConfig.maxInMemoryFileSize(RequestCheck.MOST_BYTES, SizeUnit.BYTES);
        config.jetty.modifyServletContextHandler(handler -> {
            handler.setMaxFormContentSize(RequestCheck.MOST_BYTES);
            handler.setMaxFormKeys(MOST_FIELDS);
        });
        config.jetty.modifyHttpConfiguration(http -> {
            http.setRequestHeaderSize(HEADER_BYTES);
            http.setMaxResponseHeaderSize(HEADER_BYTES);
        });
    }

    /** The address to open in a browser. */
    public URI address() {
        return URI.create("http://" + LOOPBACK + ":" + server.port() + "/");
    }

    /** Cancels any long work, and stops serving. */
    @Override
    public void close() {
        routes.close();
        server.stop();
    }
}
