package org.mesurande.web.http;

import java.util.function.Function;

/** A method and an exact path. A GET is answered at once; a POST computes, and so waits for its turn. */
public record Route(String method, String path, Function<Call, Reply> action) {
    public static Route get(String path, Function<Call, Reply> action) {
        return new Route("GET", path, action);
    }

    public static Route post(String path, Function<Call, Reply> action) {
        return new Route("POST", path, action);
    }
}
