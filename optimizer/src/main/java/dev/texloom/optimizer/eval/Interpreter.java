package dev.texloom.optimizer.eval;

import java.util.ArrayList;
import java.util.Arrays;
import dev.texloom.optimizer.ir.Block;
import dev.texloom.optimizer.ir.Call;
import dev.texloom.optimizer.ir.Constant;
import dev.texloom.optimizer.ir.Evaluator;
import dev.texloom.optimizer.ir.Exit;
import dev.texloom.optimizer.ir.Function;
import dev.texloom.optimizer.ir.Gather;
import dev.texloom.optimizer.ir.Global;
import dev.texloom.optimizer.ir.If;
import dev.texloom.optimizer.ir.Instruction;
import java.util.List;
import dev.texloom.optimizer.ir.Local;
import dev.texloom.optimizer.ir.Loop;
import java.util.Map;
import java.util.Objects;
import dev.texloom.optimizer.ir.Operation;
import dev.texloom.optimizer.ir.Value;
/** Runs a function on constants, one pixel at a time. It has no neighbours and no pictures to read. */
public final class Interpreter {
    private final Map<Global, Constant> globals;

    /** A global that the map lacks has its default, or else zero. */
    public Interpreter(Map<Global, Constant> globals) {
        this.globals = Map.copyOf(globals);
    }

    public List<Constant> call(Function function, List<Constant> arguments) {
        Frame frame = new Frame(function);
        frame.assign(function.parameters(), arguments);
        return frame.run(function.body());
    }

    private final class Frame {
        private final Constant[] locals;

        Frame(Function function) {
            locals = new Constant[function.localCount()];
        }

        List<Constant> run(Block block) {
            block.instructions().forEach(this::execute);
            return read(block.yields());
        }

        private void execute(Instruction instruction) {
            List<Constant> operands = read(instruction.operands());
            List<Constant> results;
            if (instruction instanceof Operation operation) {
                results = List.of(Evaluator.fold(operation.op(), operation.result().type(), operands));
            } else if (instruction instanceof Gather gather) {
                int[] bits = new int[operands.size()];
                Arrays.setAll(bits, i -> operands.get(i).bits(gather.lane(i)));
                results = List.of(Constant.ofBits(gather.result().type(), bits));
            } else if (instruction instanceof Call call) {
                results = call(call.callee(), operands);
            } else if (instruction instanceof If branch) {
                results = run(operands.get(0).isZero() ? branch.otherwise() : branch.then());
            } else {
                results = repeat((Loop) instruction, operands);
            }
            assign(instruction.results(), results);
        }

        private List<Constant> repeat(Loop loop, List<Constant> initial) {
            for (List<Constant> carried = initial; ; carried = read(loop.body().yields())) {
                assign(loop.carried(), carried);
                for (Instruction instruction : loop.body().instructions()) {
                    if (!(instruction instanceof Exit exit)) {
                        execute(instruction);
                    } else if (!read(exit.condition()).isZero()) {
                        return read(exit.values());
                    }
                }
            }
        }

        void assign(List<Local> targets, List<Constant> values) {
            for (int i = 0; i < targets.size(); i++) {
                locals[targets.get(i).id()] = values.get(i);
            }
        }

        private List<Constant> read(List<Value> values) {
            List<Constant> constants = new ArrayList<>(values.size());
            for (Value value : values) {
                constants.add(read(value));
            }
            return constants;
        }

        private Constant read(Value value) {
            if (value instanceof Global global) {
                return globals.getOrDefault(global, Objects.requireNonNullElse(global.initial(), Constant.zero(global.type())));
            }
            return value instanceof Local local ? locals[local.id()] : (Constant) value;
        }
    }
}
