package dev.panelgen.eve;

import java.util.function.Supplier;

/** Runs operations under the driver's lock, on a chip that is awake for as long as each takes. */
final class Turns {
    static final int WHOLE_REGISTER = -1;

    private final EveDriver<?> driver;
    private final Engine engine;

    Turns(EveDriver<?> driver, Engine engine) {
        this.driver = driver;
        this.engine = engine;
    }

    /** It allocates nothing. */
    void run(String operation, Runnable action) {
        synchronized (driver) {
            driver.beginTurn(operation);
            try {
                enter(operation);
                action.run();
                engine.leave();
            } catch (RuntimeException e) {
                throw driver.turnFailed(operation, e);
            }
        }
    }

    <T> T ask(String operation, Supplier<T> action) {
        synchronized (driver) {
            driver.beginTurn(operation);
            try {
                enter(operation);
                T answer = action.get();
                engine.leave();
                return answer;
            } catch (RuntimeException e) {
                throw driver.turnFailed(operation, e);
            }
        }
    }

    /** As {@link #ask}, but a chip that rests is left alone, and the answer is then the one given. */
    <T> T askIfAwake(String operation, T resting, Supplier<T> action) {
        synchronized (driver) {
            driver.beginTurn(operation);
            return engine.power.isAwake() ? ask(operation, action) : resting;
        }
    }

    /** As {@link #ask}, whose lambda and result would be objects. */
    int read(String operation, EveRegister register) {
        synchronized (driver) {
            driver.beginTurn(operation);
            try {
                enter(operation);
                int value = engine.chip.link.read(register);
                engine.leave();
                return value;
            } catch (RuntimeException e) {
                throw driver.turnFailed(operation, e);
            }
        }
    }

    /** As {@link #run}, for the bits of a mask. Unless that is {@link #WHOLE_REGISTER}, the others are read first. */
    void write(String operation, EveRegister register, int mask, int bits) {
        synchronized (driver) {
            driver.beginTurn(operation);
            try {
                enter(operation);
                if (mask == WHOLE_REGISTER) {
                    engine.chip.link.write(register, bits);
                } else {
                    engine.chip.modify(register, mask, bits);
                }
                engine.leave();
            } catch (RuntimeException e) {
                throw driver.turnFailed(operation, e);
            }
        }
    }

    /** Readies the chip for an operation that already has its turn. */
    void enter(String operation) {
        if (engine.power.needsBoot()) {
            driver.init();
        }
        engine.enter(operation, driver.rotation());
    }
}
