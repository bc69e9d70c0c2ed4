// Exact tail probabilities of a Poisson count, and the funnel limits that follow from them.

/** The probability in each tail, beyond the 95% and the 99.8% limits. */
export const TAILS = { inner: 0.025, outer: 0.001 };

function logFactorial(k) {
  if (k < 20) {
    return k < 2 ? 0 : Math.log(k) + logFactorial(k - 1);
  }
  // Stirling's series, whose next term is under 1e-12 from here on.
  return k * Math.log(k) - k + Math.log(2 * Math.PI * k) / 2 + 1 / (12 * k) - 1 / (360 * k ** 3) + 1 / (1260 * k ** 5);
}

/** P(X ≤ count). The terms are summed away from the mean, where they only shrink. */
function atMost(count, mean) {
  if (count < 0) {
    return 0;
  }
  const downwards = count < mean;
  let k = downwards ? count : count + 1;
  let term = Math.exp(k * Math.log(mean) - mean - logFactorial(k));
  let sum = 0;
  while (term > sum * Number.EPSILON) {
    sum += term;
    term *= downwards ? k-- / mean : mean / ++k;
  }
  return downwards ? sum : 1 - sum;
}

/** 0 within the 95% limits, ±1 beyond them, and ±2 beyond the 99.8% limits. The mean must be above 0. */
export function zone(count, mean) {
  const beyond = (probability) => Object.values(TAILS).filter((tail) => probability < tail).length;
  return beyond(1 - atMost(count - 1, mean)) - beyond(atMost(count, mean));
}

/** The mean at which P(X ≤ count) is this probability, by bisection. */
function meanWhere(count, probability) {
  const reach = 5 * Math.sqrt(count) + 10;
  let [low, high] = [Math.max(0, count - reach), count + reach];
  while (high - low > 1e-10 * high) {
    const middle = (low + high) / 2;
    [low, high] = atMost(count, middle) > probability ? [middle, high] : [low, middle];
  }
  return (low + high) / 2;
}

/**
 * One limit, as pairs of a mean and the count that is exactly on the limit there, up to the first mean past the
 * largest. These means are Garwood's confidence limits. So the line has no saw teeth, and yet a count lies beyond it
 * just when its exact test says so. Large counts are taken a few per cent apart.
 */
export function limit(side, tail, largestMean) {
  const upper = side === "upper";
  const points = [];
  for (let count = upper ? 1 : 0; !(points.at(-1)?.[0] > largestMean); count += Math.ceil((count + 1) / 20)) {
    points.push([upper ? meanWhere(count - 1, 1 - tail) : meanWhere(count, tail), count]);
  }
  return points;
}
