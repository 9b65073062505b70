package cpms.config.scenarios;

import java.util.Random;

/** How a number varies from car to car. */
public sealed interface Spread {

    static Spread exactly(double value) {
        return new Uniform(value, value);
    }

    double draw(Random random);

    double mean();

    record Normal(double mean, double deviation) implements Spread {
        @Override
        public double draw(Random random) {
            return mean + deviation * random.nextGaussian();
        }
    }

    record Uniform(double from, double to) implements Spread {
        @Override
        public double draw(Random random) {
            return from + (to - from) * random.nextDouble();
        }

        @Override
        public double mean() {
            return (from + to) / 2;
        }
    }
}
