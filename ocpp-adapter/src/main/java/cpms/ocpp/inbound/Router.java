package cpms.ocpp.inbound;

import com.google.gson.JsonObject;
import cpms.ocpp.binding.Binder;
import cpms.ocpp.rpc.ErrorCode;
import cpms.ocpp.rpc.RpcException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Supplier;

/** Takes a call through its stages: find the action, bind the payload, handle the request, write the response. */
public final class Router {

    /** Handles one kind of request, and gives the response. It throws {@link RpcException} to refuse it. */
    @FunctionalInterface
    public interface Handler<T> {
        CompletableFuture<?> handle(T request);
    }

    private final Map<String, Function<JsonObject, CompletableFuture<?>>> routes = new HashMap<>();
    private final Set<String> unsupported;

    /** The unsupported actions are those of the version that get no route. */
    public Router(Set<String> unsupported) {
        this.unsupported = unsupported;
    }

    public <T> Router on(String action, Class<T> type, Handler<T> handler) {
        routes.put(action, payload -> handler.handle(Binder.read(payload, type)));
        return this;
    }

    /** Answers an action whatever its payload. */
    public Router answer(String action, Supplier<Object> response) {
        return answerLater(action, () -> CompletableFuture.completedFuture(response.get()));
    }

    public Router answerLater(String action, Supplier<CompletableFuture<?>> response) {
        routes.put(action, payload -> response.get());
        return this;
    }

    /** Answers notifications that we have no use for, which a charger would otherwise repeat. */
    public Router acknowledge(String... actions) {
        for (String action : actions) {
            answer(action, JsonObject::new);
        }
        return this;
    }

    /** Every action of the version. */
    public Set<String> actions() {
        Set<String> actions = new HashSet<>(unsupported);
        actions.addAll(routes.keySet());
        return actions;
    }

    /** Throws an {@link RpcException} at once if the call is refused. */
    public CompletableFuture<JsonObject> route(String action, JsonObject payload) {
        Function<JsonObject, CompletableFuture<?>> route = routes.get(action);
        if (route == null) {
            throw unsupported.contains(action)
                    ? new RpcException(ErrorCode.NOT_SUPPORTED, "this backend does not serve " + action)
                    : new RpcException(ErrorCode.NOT_IMPLEMENTED, "this version of OCPP has no such action");
        }
        return route.apply(payload).thenApply(Binder::write);
    }
}
