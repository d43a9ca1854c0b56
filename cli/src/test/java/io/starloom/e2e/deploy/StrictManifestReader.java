package io.starloom.e2e.deploy;

import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.cfg.CoercionAction;
import com.fasterxml.jackson.databind.cfg.CoercionInputShape;
import com.fasterxml.jackson.databind.introspect.Annotated;
import com.fasterxml.jackson.databind.introspect.JacksonAnnotationIntrospector;
import com.fasterxml.jackson.databind.type.LogicalType;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.client.utils.KubernetesSerialization;
import java.io.IOException;
import java.util.Objects;

/** Reads manifests as a strict API server would: an unknown kind or key, a repeated key or a wrong type is an error. */
final class StrictManifestReader {
    private static final KubernetesSerialization KINDS = new KubernetesSerialization();
    private static final YAMLMapper STRICT = YAMLMapper.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .disable(MapperFeature.ALLOW_COERCION_OF_SCALARS)
            .withCoercionConfig(
                    LogicalType.Textual,
                    text -> text.setCoercion(CoercionInputShape.Integer, CoercionAction.Fail)
                            .setCoercion(CoercionInputShape.Float, CoercionAction.Fail)
                            .setCoercion(CoercionInputShape.Boolean, CoercionAction.Fail))
            .annotationIntrospector(new JacksonAnnotationIntrospector() {
                // The model's classes would keep the keys that they do not know.
                @Override
                public Boolean hasAnySetter(Annotated member) {
                    return false;
                }
            })
            .build();

    private StrictManifestReader() {}

    static HasMetadata read(String yaml) throws IOException {
        JsonNode tree = STRICT.readTree(yaml);
        Class<?> kind = KINDS.getRegisteredKubernetesResource(
                tree.path("apiVersion").asText(), tree.path("kind").asText());
        return (HasMetadata) STRICT.readValue(yaml, Objects.requireNonNull(kind, () -> "An unknown kind in " + yaml));
    }
}
