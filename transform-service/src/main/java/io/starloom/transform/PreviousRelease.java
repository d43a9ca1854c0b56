package io.starloom.transform;

import static java.util.stream.Collectors.toSet;

import io.starloom.model.Attribute;
import io.starloom.model.Fact;
import io.starloom.model.Model;
import io.starloom.model.Source;
import io.starloom.model.SourcedDimension;
import io.starloom.model.TransformRules;
import io.starloom.model.expression.Expression;
import io.starloom.model.sql.Dialect;
import io.starloom.rpc.release.Delivery;
import io.starloom.rpc.release.Load;
import io.starloom.rpc.release.SourceLedger;
import io.starloom.rpc.store.FileRef;
import io.starloom.rpc.transform.BuildRequest;
import io.starloom.transform.fact.PreviousFact;
import io.starloom.transform.source.DeliveryScope;
import io.starloom.transform.source.PreviousSource;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Compares a request with the release that it builds on, to tell how much of that release still stands. */
final class PreviousRelease {
    private final BuildRequest request;
    private final Optional<Model> previousModel;
    private final boolean fromScratch;
    private final boolean readsAllAgain;

    PreviousRelease(BuildRequest request, Model model, boolean sameFingerprint) {
        this.request = request;
        this.previousModel = Optional.of(request.getPrevious().getModelYaml())
                .filter(yaml -> !yaml.isEmpty())
                .map(Model::parse);
        List<SourceLedger> before = request.getPrevious().getSourcesList();
        Map<Integer, FileRef> batches = new HashMap<>();
        loads(request.getSourcesList())
                .forEach(load -> batches.put(load.getId(), load.getBatch().getFile()));
        this.readsAllAgain = request.getRebuild()
                || previousModel
                        .filter(previous -> TransformRules.same(previous, model))
                        .isEmpty()
                || loads(before)
                        .anyMatch(load -> !batches.getOrDefault(
                                        load.getId(), load.getBatch().getFile())
                                .equals(load.getBatch().getFile()));
        this.fromScratch = readsAllAgain
                || !sameFingerprint
                || !identities(request.getSourcesList()).containsAll(identities(before));
    }

    boolean fromScratch() {
        return fromScratch;
    }

    DeliveryScope deliveryScope(Source source) {
        List<Delivery> all =
                DeliveryScope.ledger(request.getSourcesList(), source).getDeliveriesList();
        Set<Integer> known =
                DeliveryScope.ledger(request.getPrevious().getSourcesList(), source).getDeliveriesList().stream()
                        .map(Delivery::getId)
                        .collect(toSet());
        Predicate<Delivery> isNew = delivery -> !known.contains(delivery.getId());
        List<Delivery> fresh = all.stream().filter(isNew).toList();
        List<Delivery> reconciled;
        if (source.incremental()) {
            reconciled = readsAllAgain ? all : fresh;
        } else {
            // An old export can make a later sighting of known rows a delivery too. It is the first that was read.
            reconciled = fresh.isEmpty() && readsAllAgain
                    ? DeliveryScope.latest(all).stream().toList()
                    : fresh.stream().limit(1).toList();
        }
        return new DeliveryScope(all, fromScratch ? all : fresh, reconciled);
    }

    /** Whether the previous release has this dimension, with members that the same keys identify. */
    boolean hasMembersOf(SourcedDimension dimension) {
        return previousModel.stream()
                .flatMap(model -> model.dimensions().stream())
                .anyMatch(other -> other instanceof SourcedDimension before
                        && before.name().equals(dimension.name())
                        && keyOf(before).equals(keyOf(dimension)));
    }

    /** Empty if the previous release has no fact of this name. */
    Optional<PreviousFact> previous(Fact fact, Dialect dialect) {
        return previousModel.flatMap(model -> model.facts().stream()
                .filter(before -> before.table().equals(fact.table()))
                .findFirst()
                .map(before -> {
                    Source source = model.source(before.source());
                    SourceLedger ledger =
                            DeliveryScope.ledger(request.getPrevious().getSourcesList(), source);
                    return new PreviousFact(before, new PreviousSource(model, source, ledger, dialect));
                }));
    }

    private static List<Expression> keyOf(SourcedDimension dimension) {
        return dimension.key().stream().map(Attribute::expression).toList();
    }

    private static Stream<Load> loads(List<SourceLedger> ledgers) {
        return ledgers.stream()
                .flatMap(ledger -> ledger.getDeliveriesList().stream())
                .flatMap(delivery -> delivery.getLoadsList().stream());
    }

    private static Set<List<Object>> identities(List<SourceLedger> ledgers) {
        return ledgers.stream()
                .flatMap(ledger -> ledger.getDeliveriesList().stream())
                .map(delivery -> List.<Object>of(
                        delivery.getId(),
                        delivery.getAsOf(),
                        delivery.getLoadsList().stream().map(Load::getId).toList()))
                .collect(toSet());
    }
}
