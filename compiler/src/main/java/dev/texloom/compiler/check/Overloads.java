package dev.texloom.compiler.check;

import dev.texloom.compiler.typed.Direction;
import dev.texloom.compiler.typed.Signature;
import dev.texloom.optimizer.type.Basic;
import dev.texloom.optimizer.type.Scalar;
import dev.texloom.optimizer.type.Type;
import java.util.ArrayList;
import java.util.List;

/** Picks among overloads by the rules of GLSL 4.30, section 6.1. */
final class Overloads {
    private Overloads() {}

    /** The one best overload; or none if none fits; or several that fit equally well. */
    static List<BuiltIns.BuiltInOverload> best(List<BuiltIns.BuiltInOverload> candidates, List<Type> arguments) {
        List<BuiltIns.BuiltInOverload> viable = new ArrayList<>();
        for (BuiltIns.BuiltInOverload candidate : candidates) {
            Signature signature = candidate.signature();
            if (signature.parameters().equals(arguments)) {
                return List.of(candidate);
            }
            if (signature.parameters().size() == arguments.size() && misfits(signature, arguments) == 0) {
                viable.add(candidate);
            }
        }
        List<BuiltIns.BuiltInOverload> best = dominant(viable, arguments);
        if (best.size() > 1) {
            // Before GLSL 4.00 an int did not convert to a uint. Break the tie as those versions would.
            List<BuiltIns.BuiltInOverload> older = new ArrayList<>(viable);
            older.removeIf(candidate -> makesUnsigned(candidate.signature(), arguments));
            return older.isEmpty() ? best : dominant(older, arguments);
        }
        return best;
    }

    /** How many arguments do not fit, or are missing, or are too many. */
    static int misfits(Signature signature, List<Type> arguments) {
        int shared = Math.min(signature.parameters().size(), arguments.size());
        int misfits = Math.max(signature.parameters().size(), arguments.size()) - shared;
        for (int i = 0; i < shared; i++) {
            misfits += fits(signature, i, arguments.get(i)) ? 0 : 1;
        }
        return misfits;
    }

    static boolean fits(Signature signature, int index, Type argument) {
        Type parameter = signature.parameters().get(index);
        Direction direction = signature.directions().get(index);
        return (!direction.reads() || Conversions.exists(argument, parameter))
                && (!direction.writes() || Conversions.exists(parameter, argument));
    }

    /** The candidate that matches exactly wherever another does, and somewhere more; or else all of them. */
    private static List<BuiltIns.BuiltInOverload> dominant(
            List<BuiltIns.BuiltInOverload> viable, List<Type> arguments) {
        for (BuiltIns.BuiltInOverload candidate : viable) {
            int beaten = 0;
            for (BuiltIns.BuiltInOverload other : viable) {
                beaten += isBetter(candidate.signature(), other.signature(), arguments) ? 1 : 0;
            }
            if (beaten == viable.size() - 1) {
                return List.of(candidate);
            }
        }
        return viable;
    }

    private static boolean isBetter(Signature first, Signature second, List<Type> arguments) {
        boolean better = false;
        for (int i = 0; i < arguments.size(); i++) {
            boolean firstExact = first.parameters().get(i).equals(arguments.get(i));
            boolean secondExact = second.parameters().get(i).equals(arguments.get(i));
            if (secondExact && !firstExact) {
                return false;
            }
            better |= firstExact && !secondExact;
        }
        return better;
    }

    private static boolean makesUnsigned(Signature signature, List<Type> arguments) {
        for (int i = 0; i < arguments.size(); i++) {
            if (signature.parameters().get(i) instanceof Basic parameter
                    && parameter.scalar() == Scalar.UINT
                    && !parameter.equals(arguments.get(i))) {
                return true;
            }
        }
        return false;
    }
}
