package workbench.ide.editor;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.jsonrpc.Endpoint;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.json.JsonRpcMethod;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.services.ServiceEndpoints;
import org.jspecify.annotations.Nullable;
import workbench.frontend.text.Wording;

/**
 * Calls the method that a message names, once its parameters have proved whole. A service marks its methods with
 * LSP4J's annotations. It does not implement LSP4J's interfaces, whose other methods would answer with a Java exception.
 */
public final class Dispatcher implements Endpoint {
    private final Gson gson;
    private final Endpoint services;
    private final Map<String, JsonRpcMethod> methods = new HashMap<>();

    public Dispatcher(Gson gson, List<Object> services) {
        this.gson = gson;
        this.services = ServiceEndpoints.toEndpoint(services);
        services.forEach(service -> methods.putAll(ServiceEndpoints.getSupportedMethods(service.getClass())));
    }

    /** What to throw in order to answer a request with an error. */
    public static ResponseErrorException refusal(ResponseErrorCode code, String message) {
        return new ResponseErrorException(new ResponseError(code, message, null));
    }

    @Override
    public CompletableFuture<?> request(String name, @Nullable Object json) {
        JsonRpcMethod method = methods.get(name);
        if (method == null || method.isNotification()) {
            throw refusal(
                    ResponseErrorCode.MethodNotFound,
                    "the request " + Wording.quote(String.valueOf(name)) + " is not supported");
        }
        return services.request(name, parameters(method, json));
    }

    @Override
    public void notify(String name, @Nullable Object json) {
        JsonRpcMethod method = methods.get(name);
        try {
            if (method != null && method.isNotification()) {
                services.notify(name, parameters(method, json));
            }
        } catch (ResponseErrorException invalid) {
            // A notification is never answered.
        }
    }

    /** No parameters at all are as good as empty ones. */
    private @Nullable Object parameters(JsonRpcMethod method, @Nullable Object json) {
        if (method.getParameterTypes().length == 0) {
            return null;
        }
        Object parameters;
        try {
            parameters = gson.fromJson(
                    json instanceof JsonElement given ? given : new JsonObject(), method.getParameterTypes()[0]);
        } catch (RuntimeException wrongType) {
            throw invalid(method, "have a wrong type");
        }
        Optional<String> missing = new RequiredFields().firstMissing(parameters);
        if (missing.isPresent()) {
            throw invalid(method, "lack " + Wording.quote(missing.get()));
        }
        return parameters;
    }

    private static ResponseErrorException invalid(JsonRpcMethod method, String complaint) {
        return refusal(
                ResponseErrorCode.InvalidParams,
                "the parameters of " + Wording.quote(method.getMethodName()) + " " + complaint);
    }
}
