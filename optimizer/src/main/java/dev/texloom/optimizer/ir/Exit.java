package dev.texloom.optimizer.ir;

import java.util.List;

/** Ends the loop in whose body it directly stands, if its condition holds. */
public final class Exit extends Instruction {
    Exit(List<Value> conditionAndValues, Origin origin) {
        super(conditionAndValues, origin);
    }

    public Value condition() {
        return operand(0);
    }

    /** What the loop's results become. */
    public List<Value> values() {
        return operands().subList(1, operands().size());
    }
}
