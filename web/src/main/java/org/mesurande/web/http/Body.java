package org.mesurande.web.http;

import java.io.ByteArrayOutputStream;
import java.util.concurrent.CompletableFuture;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.util.BufferUtil;
import org.mesurande.api.Messages;

/** Reads a body up to a size, holding no thread while a slow client sends it. */
final class Body implements Runnable {
    private static final Messages MESSAGES = Messages.of(Body.class);

    private final Request request;
    private final int limit;
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final CompletableFuture<byte[]> whole = new CompletableFuture<>();

    private Body(Request request, int limit) {
        this.request = request;
        this.limit = limit;
    }

    /** Returns the body to come, or else a {@link Problem}. */
    static CompletableFuture<byte[]> read(Request request, int limit) {
        Body body = new Body(request, limit);
        if (request.getLength() > limit) {
            body.refuse();
        } else {
            body.run();
        }
        return body.whole;
    }

    @Override
    public void run() {
        while (!whole.isDone()) {
            Content.Chunk chunk = request.read();
            if (chunk == null) {
                request.demand(this);
                return;
            }
            take(chunk);
            chunk.release();
        }
    }

    private void take(Content.Chunk chunk) {
        if (Content.Chunk.isFailure(chunk)) {
            whole.completeExceptionally(new Problem(400, MESSAGES.get("body.cut")));
        } else if (bytes.size() + chunk.remaining() > limit) {
            refuse();
        } else {
            bytes.writeBytes(BufferUtil.toArray(chunk.getByteBuffer()));
            if (chunk.isLast()) {
                whole.complete(bytes.toByteArray());
            }
        }
    }

    private void refuse() {
        whole.completeExceptionally(new Problem(413, MESSAGES.get("body.too-large", limit >> 10)));
    }
}
