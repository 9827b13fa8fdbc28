package eegedge.sim;

import eegedge.sim.Fault.Kind;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Looks up a board's faults without allocating. */
final class FaultScript {
    private final Fault[][] byKind = new Fault[Kind.values().length][];

    @SuppressWarnings("EnumOrdinal") // The table lives only in memory.
    FaultScript(List<Fault> faults) {
        for (Kind kind : Kind.values()) {
            byKind[kind.ordinal()] =
                    faults.stream().filter(fault -> fault.kind() == kind).toArray(Fault[]::new);
        }
    }

    @SuppressWarnings("EnumOrdinal")
    Fault[] all(Kind kind) {
        return byKind[kind.ordinal()];
    }

    /** A fault of this kind that is on any of these inputs at this time. */
    @Nullable
    Fault find(Kind kind, int firstInput, int count, double seconds) {
        for (Fault fault : all(kind)) {
            if (fault.strikes(firstInput, count) && fault.isActive(seconds)) {
                return fault;
            }
        }
        return null;
    }

    boolean has(Kind kind, int input, double seconds) {
        return find(kind, input, 1, seconds) != null;
    }

    /** The value of such a fault, or 0 if there is none. */
    double value(Kind kind, int input, double seconds) {
        Fault fault = find(kind, input, 1, seconds);
        return fault == null ? 0 : fault.value();
    }
}
