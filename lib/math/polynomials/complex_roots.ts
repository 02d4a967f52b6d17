/** The real and imaginary parts. */
export type Complex = readonly [number, number];

/** The value and the slope at a point, and the sum of the terms' sizes, by Horner's rule. */
function horner(polynomial: readonly number[], x: number, y: number): number[] {
  let [valueX, valueY, slopeX, slopeY, scale] = [0, 0, 0, 0, 0];
  const radius = Math.hypot(x, y);
  for (let power = polynomial.length - 1; power >= 0; power--) {
    [slopeX, slopeY] = [slopeX * x - slopeY * y + valueX, slopeX * y + slopeY * x + valueY];
    [valueX, valueY] = [valueX * x - valueY * y + polynomial[power], valueX * y + valueY * x];
    scale = scale * radius + Math.abs(polynomial[power]);
  }
  return [valueX, valueY, slopeX, slopeY, scale];
}

function newton(polynomial: readonly number[], [x, y]: Complex): Complex | undefined {
  for (let round = 0, settled = 0; round < 300; round++) {
    const [valueX, valueY, slopeX, slopeY, scale] = horner(polynomial, x, y);
    const [radius, error] = [Math.hypot(x, y), Math.hypot(valueX, valueY)];
    if (error === 0 || radius < 1e-30 || (error < 1e-14 * scale && ++settled > 3)) return [x, y];
    const norm = slopeX ** 2 + slopeY ** 2;
    x -= (valueX * slopeX + valueY * slopeY) / norm;
    y -= (valueY * slopeX - valueX * slopeY) / norm;
  }
}

/**
 * The distinct roots on and above the real axis that Newton's method reaches in floating point from
 * a half circle of this radius. Roots far from the circle may be missed. Time: degree².
 */
export function rootsAround(polynomial: readonly number[], radius: number): Complex[] {
  const roots: Complex[] = [];
  const starts = 64 + 2 * polynomial.length;
  for (let at = 0; at <= starts; at++) {
    const angle = Math.PI * at / starts;
    const [x, y] = newton(polynomial, [radius * Math.cos(angle), radius * Math.sin(angle)]) ?? [];
    if (x === undefined || y === undefined) continue;
    const near = 1e-9 * Math.hypot(x, y);
    const root: Complex = [x, Math.abs(y) <= near ? 0 : Math.abs(y)];
    if (roots.every((other) => Math.hypot(other[0] - x, other[1] - root[1]) > near)) {
      roots.push(root);
    }
  }
  return roots;
}

/** How far rounding may have moved a simple root, as a part of its size. */
export function rootError(polynomial: readonly number[], [x, y]: Complex): number {
  const [, , slopeX, slopeY, scale] = horner(polynomial, x, y);
  return 1e-15 * scale / (Math.hypot(x, y) * Math.hypot(slopeX, slopeY));
}
