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

    /** Adds the routes to a server that is being configured. */
    public void addTo(RoutesConfig server, Path plans, List<Analysis> analyses) {
        PlansFolder folder = new PlansFolder(plans);
        ExampleTrial example = new ExampleTrial(folder);
        Allocating allocating = new Allocating(folder, pages);
        Planning planning = new Planning(folder, pages, jobs);
        SavedPlans saved = new SavedPlans(folder, pages, jobs, example);
        Analysing analysing = new Analysing(folder, pages, analyses);
        Results results = new Results(folder, pages, jobs, analysing, analyses, example);
        Selecting selecting = new Selecting(folder, pages);
        Function<Context, Form> options = request -> analysing.options(Form.of(request));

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
        server.get("/analyze", reply(request -> analysing.show(options.apply(request))));
        server.post("/analyze", reply(request -> analysing.submit(Form.of(request), Upload.all(request, "file"))));
        server.get("/results", reply(request -> results.show(options.apply(request))));
        server.get(
                "/results/{file}", reply(request -> results.file(request.pathParam("file"), options.apply(request))));
        server.post(
                "/results/select",
                reply(request -> results.passOn(analysing.options(Form.ofAddress(request)), selecting::open)));
        server.get("/select", reply(request -> selecting.show(Form.of(request))));
        server.post("/select", reply(request -> toAnswer("/select", request, folder)));
        server.get("/select/{file}", reply(request -> selecting.file(request.pathParam("file"), Form.of(request))));
        server.get("/allocate", reply(request -> allocating.show(Form.of(request))));
        server.post("/allocate", reply(request -> toAnswer("/allocate", request, folder)));
        server.get("/work/{id}", reply(request -> jobs.visit(request.pathParam("id"), Form.of(request))));
        server.post("/work/{id}", reply(request -> jobs.cancel(request.pathParam("id"))));
        server.get("/<path>", reply(request -> pages.fixed(request.pathParam("path"))));
    }

    /** Keeps a form's uploaded analysis, and leads to an address that holds the whole form. */
    private static Reply toAnswer(String path, Context request, PlansFolder folder) {
        Form typed = Form.of(request);
        List<Upload> files = Upload.all(request, "file");
        Form form = files.isEmpty() ? typed : typed.with("upload", folder.keep(files.subList(0, 1)));
        return new Reply.Redirect(path + form.query() + "#answer");
    }

    private static Handler reply(Function<Context, Reply> answer) {
        return request -> answer.apply(request).send(request);
    }

    @Override
    public void close() {
        jobs.close();
    }
}
