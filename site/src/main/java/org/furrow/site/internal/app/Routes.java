package org.furrow.site.internal.app;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.Handler;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.furrow.analyzer.Analysis;

/** Every address of the app. Only a POST saves anything. */
public final class Routes implements AutoCloseable {
    private final AppPages pages = new AppPages();
    private final Jobs jobs = new Jobs(pages);
    private final Planning planning;
    private final SavedPlans saved;
    private final Analysing analysing;
    private final Results results;
    private final Allocating allocating;
    private final ExampleTrial example;

    public Routes(Path plans, List<Analysis> analyses) {
        PlansFolder folder = new PlansFolder(plans);
        example = new ExampleTrial(folder);
        allocating = new Allocating(folder, pages);
        planning = new Planning(folder, pages, jobs);
        saved = new SavedPlans(folder, pages, jobs, example);
        analysing = new Analysing(folder, pages, analyses);
        results = new Results(folder, pages, jobs, analysing, analyses, example);
    }

    /** Adds the routes to a server that is being configured. */
    public void addTo(RoutesConfig server) {
        server.before(RequestCheck::check);
        server.exception(
                Exception.class, (fault, response) -> pages.explain(fault).send(response));

        server.get("/", reply(request -> saved.start()));
        server.post("/example", reply(request -> example.open()));
        server.get("/plan", reply(request -> planning.show(Form.of(request))));
        server.post("/plan", reply(request -> planning.submit(Form.of(request), Upload.all(request, "file"))));
        server.get("/plans", reply(request -> saved.list(Form.of(request))));
        server.get("/plans/{id}", reply(request -> saved.show(request.pathParam("id"), Form.of(request))));
        server.get(
                "/plans/{id}/<file>",
                reply(request -> saved.file(request.pathParam("id"), request.pathParam("file"), Form.of(request))));
        server.get("/analyze", reply(request -> analysing.show(options(request))));
        server.post("/analyze", reply(request -> analysing.submit(Form.of(request), Upload.all(request, "file"))));
        server.get("/results", reply(request -> results.show(options(request))));
        server.get("/results/{file}", reply(request -> results.file(request.pathParam("file"), options(request))));
        server.get("/allocate", reply(request -> allocating.show(Form.of(request))));
        server.post("/allocate", reply(request -> allocating.submit(Form.of(request), Upload.all(request, "file"))));
        server.get("/work/{id}", reply(request -> jobs.visit(request.pathParam("id"), Form.of(request))));
        server.post("/work/{id}", reply(request -> jobs.cancel(request.pathParam("id"))));
        server.get("/<path>", reply(request -> pages.fixed(request.pathParam("path"))));
    }

    private Form options(Context request) {
        return analysing.options(Form.of(request));
    }

    private static Handler reply(Function<Context, Reply> answer) {
        return request -> answer.apply(request).send(request);
    }

    @Override
    public void close() {
        jobs.close();
    }
}
