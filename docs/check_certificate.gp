\\ Checks a gridcount certificate by the arguments in proofs.md, with none of gridcount's code:
\\   echo 'check("proof.json")' | gp -q -f docs/check_certificate.gp
\\ To trust one family, read part 1 and its own part, with part 4 before 5 or 6. Each calls
\\ verify, where identity(label) gives a fact and count(N) lists the terms from 0 to N.
default(debugmem, 0); default(parisizemax, 2^33);
t = varhigher("t"); z = varlower("z"); n = varlower("n");
need(holds, complaint) = if(!holds, error(complaint));

\\ 1. EVERY PROOF. A fact is [from, L]. In L, z^i stands for a(n+i), and z^i * V for V(n+i).
unknown(offset, name) = z^offset * if(name, varhigher(Str(name), z), 1);
top(L) = poldegree(L, z);
moved(L, by) = subst(L, n, n + by) * z^by;
scaled(L, e) = sum(o = valuation(L, z), top(L), polcoef(L, o, z) * z^o * rising(o, top(L))^e);
rising(low, high) = prod(i = low + 1, high, n + i);
recurrence(c) = Polrev([poly(p, n) | p <- c], z);
differential(c) = { sum(j = 0, #c - 1,
  sum(e = 0, #c[j + 1] - 1, int(c[j + 1][e + 1]) * rising(-e, j - e) * z^(j - e))) };
U(f) = sum(j = 0, max(0, poldegree(f, x)), j! * polcoef(f, j, x));
roots(p, from) = [r | r <- nfroots(, Pol(p, n)), denominator(r) == 1 && r >= from];
step(S, facts, identity) = { my(from = -oo, L = 0, divisor = poly(get(S, "divisor"), n));
  foreach(get(S, "terms"), T, my(k = get(T, "step", -1), by = get(T, "shift"));
    my(fact = if(k >= 0, facts[k + 1], identity(get(T, "identity"))));
    from = max(from, fact[1] - by);
    L += poly(get(T, "multiplier"), n) * moved(fact[2], by));
  [vecmax(concat(from, [r + 1 | r <- roots(divisor, from)])), simplify(L / divisor)] };
claim(L, first, fact, count) = {  \\ That L holds from `first` on. Gives the terms that it counted.
  need(L && L == fact[2], "the steps do not lead to the claim");
  my(a = count(max(0, fact[1] + top(L))));
  for(m = first, fact[1], my(at = subst(L, n, m) * z^m);
    need(!sum(i = 0, m + top(L), polcoef(at, i, z) * a[i + 1]), "it fails at a small n"));
  a };
verify(C, identity, count) = { my(R = get(C, "recurrence"), given = get(R, "initial"), D);
  my(L = recurrence(get(R, "coefficients")), first = get(R, "validFrom"), facts = List());
  need(top(L) == get(R, "order") && first >= 0, "the order or validFrom is wrong");
  foreach(get(C, "steps"), S, listput(facts, step(S, facts, identity)));
  my(open = concat([0..first + top(L) - 1], [r + top(L) | r <- roots(pollead(L, z), first)]));
  my(indices = concat(open, apply(int, Vec(given))));
  my(a = claim(L, first, facts[#facts], N -> count(vecmax(concat(N, indices)))));
  foreach(indices, i, need(int(get(given, Str(i))) == a[i + 1], "an initial value is wrong"));
  if(mapisdefined(C, "differentialEquation", &D), claim(
    differential(get(D, "coefficients")), 0, step(get(D, "step"), facts, identity), count)) };

\\ 2. BALANCED MATRICES. A multiset M of column sums is the polynomial with an x^j for each sum j.
left(K, M, i) = i * (1 - subst(M', x, 1) / K) + sum(j = 1, K, min(i, j) * polcoef(M - x^i, j));
right(K, M, i, g) = { sum(j = 1, K, my(lo = min(i, j), hi = max(i, j), c = polcoef(M - x^i, j));
  if(c, c * sum(s = 1, min(lo, K - hi),
    (hi - lo + 2 * s) * g(M - x^i - x^j + x^(lo - s) + x^(hi + s))))) };
named(K, M) = { my(u = simplify([polcoef(M, j) * (2 * j != K) | j <- [1..K - 1]]), w = Vecrev(u));
  my(o = -simplify(polcoef(M, K)));
  if(lex(u, w) < 0, unknown(o + vecsum(u) - 2 * u * [1..K - 1]~ / K, w), unknown(o, u)) };
exchange(K, label) = { my(r = vecsum(label) / K, i = label[1]);
  need(vecmin(label) > 0 && vecmax(label) < K && denominator(2 * r) == 1, "a label is bad");
  my(M = vecsum([x^j | j <- label]) + 2 * (n - r) * x^(K / 2));
  [floor(r) + 1, left(K, M, i) * named(K, M) - right(K, M, i, N -> named(K, N))] };
G(k, M) = { M = sum(j = 1, k - 1, polcoef(M, j) * x^j); if(!M, return(1)); my(i = valuation(M, x));
  if(!mapisdefined(known, M), mapput(known, M, right(k, M, i, N -> G(k, N)) / left(k, M, i)));
  get(known, M) };
halves(k, m) = { my(total = 0); if(!m, return(1));
  forpart(P = k * m, my(M = vecsum([x^j | j <- Vec(P)]));
    total += G(k, M)^2 * (2 * m)! / vecprod([c! | c <- Vec(M)]), [0, k], [0, 2 * m]);
  total };
balanced(C, K) = { known = Map(); need(K > 0 && K % 2 == 0, "the rows are odd");
  verify(C, label -> exchange(K, label), N -> [halves(K / 2, m) | m <- [0..N]]) };

\\ 3. REGULAR MATRICES. E[i] is E of p_i * q_i, and `each` sums u(coefficient, powers) over f.
h(j, p) = if(j, sum(i = 1, min(j, #p), p[i] * h(j - i, p)) / j, 1);
each(f, v, u, e = []) = { if(!f, 0, !#v, u(f, e), sum(j = valuation(f, v[1]), poldegree(f, v[1]),
  each(polcoef(f, j, v[1]), v[^1], u, concat(e, j)))) };
bracket(k, e) = { my(a = e[1..#e / 2], b = e[#a + 1..#e], d = sum(i = 1, #a, i * (a - b)[i]) / k);
  need(denominator(d) == 1, "a label is bad");
  if(lex([d, a], [0, b]) < 0, unknown(d, concat(b, a)), unknown(0, e)) };
byparts(k, E, p, q, label) = { my(i = label[1], u = factorback(concat([[1], p, q]), label));
  need(vecmin(label) >= 0, "a label is bad");
  my(Phi = h(k, p) + sum(j = #p + 1, k, E[j] * h(k - j, p) * h(k - j, q) / j^2));
  my(f = if(i, E[i] * (deriv(u, p[i]) + u * deriv(Phi, p[i]) / z) - q[i] * u, u * (n - Phi / z)));
  [0, scaled(each(k!^2 * f, concat(p, q), (c, e) -> c * bracket(k, e)), 2)] };
matrices(k, E, p, N) = { my(w = [if(2 * d < k, E[k - d] / (k - d)^2) | d <- [0..2]], F = 0, f);
  my(paired = (c, e) -> c^2 * prod(i = 1, #e, if(i > 1, e[i]! * E[i]^e[i], x^e[i])));
  for(a = 0, N, my(g = if(a, f * (k! * h(k, p)), 1)); f = g;  \\ k! and 2 keep g whole.
    for(b = 0, if(w[3], N - a), if(b, g *= 2 * h(2, p));
      F += each(g, p, paired) * t^(a + b) * (w[3] / 4)^b / (b! * a!^2 * k!^(2 * a))));
  F *= exp(t * (w[1] + w[2] * x) + O(t^(N + 2)));
  [m!^2 * U(polcoef(F, m, t)) | m <- [0..N]] };
regular(C, k, r) = { need(0 < k && k <= 6 && r > 0, "the line sum is not from 1 to 6");
  my([p, q] = [vector(k \ 2, i, varlower(Str(letter, i))) | letter <- ["p", "q"]]);
  my(E = vector(k, i, if(i % (r + 1), i, -r * i)));
  verify(C, label -> byparts(k, E, p, q, label), N -> matrices(k, E, p, N)) };

\\ 4. CONSTANT TERMS, and what parts 5 and 6 share. A quotient f is [P, Q].
expand(f, N) = my(F = (f[1] + O(t^(N + 1))) / f[2]); [polcoef(F, m, t) | m <- [0..N]];
transfer(f, s, S, R) = { my(N = max(poldegree(f[1], t), s + poldegree(f[2], t)) + S);
  need(subst(f[2], t, 0) == 1 && expand(f, N) == apply(R, [0..N]), "the quotient is wrong") };
telescoped(C, f, rate, side) = { my([P, Q] = f, T = get(C, "telescoping"), total = 0);
  my(c = get(T, "operator"), Y = poly2(get(T, "numerator")), d = #c - 1);
  need(subst(Q, t, 0), "the quotient is no series");
  for(j = 0, d, total = total * Q + poly(c[j + 1], t) * P;
    P = (deriv(P, t) + rate * P) * Q - (j + 1) * P * deriv(Q, t));
  my(dg = deriv(Y, x) * Q - d * Y * deriv(Q, x));  \\ Like the total, it is over Q^(d + 1).
  need(total == side(Y, d, dg), "the telescoping identity is false");
  differential(c) };
constants(C, f) = { [telescoped(C, f, 0, (Y, d, dg) -> x * dg),
  N -> [polcoef(c + O(x), 0, x) | c <- expand(f, N)]] };
constant(C, f) = my([L, count] = constants(C, f)); verify(C, label -> [0, L], count);
shortened(L, c, count) = { my(R = recurrence(c), low = valuation(L, z));
  need(top(R) == #c - 1, "the shorter recurrence ends in 0");
  L = moved(L, -low);
  my(N = vecmax(concat([0, low], roots(pollead(L, z) * pollead(R, z), 0))));
  claim(R, 0, [N + top(L) + 1, R], count);
  while(top(L) >= top(R), my(S = moved(R, top(L) - top(R)));
    L = L * pollead(S, z) - S * pollead(L, z));
  need(!L, "the shorter recurrence does not divide the other"); R };

\\ 5. INDEPENDENT ROWS. The states of the words are the beginnings of the patterns P.
times(word, part) = #strsplit(word, part) - 1;
longer(word, P) = [w | w <- [Str(word, 0), Str(word, 1)], ![times(w, p) | p <- P]];
ending(w, states) = if(setsearch(states, w), w, ending(strjoin(Vec(w)[^1]), states));
words(P) = { my(S = Set(concat([""], [strjoin(Vec(p, i)) | p <- P; i <- [1..#p]])));
  matrix(#S, #S, i, j, vecsum([x^int(Vec(w)[#w]) | w <- longer(S[i], P), ending(w, S) == S[j]])) };
classes(K, down) = { my(A = [""]);
  for(i = 1, K, A = [w | a <- A; w <- longer(a, down), max(times(w, "0"), times(w, "1")) <= K / 2]);
  my(c = #Set([[Vec(a)[i] == Vec(A[1])[i] | a <- A] | i <- [1..K]]));
  need(c && #A == 2^c, "the rows are not independent"); c };
product(o) = o = vecsort(o); unknown(o[1], [j - o[1] | j <- o]);
independent(C, K, across, down, f) = { my(c = classes(K, down));
  my(T = words(concat(across, [strjoin([1 - int(b) | b <- Vec(p)]) | p <- across])));
  transfer(f, 0, #T, m -> vecsum((T^m)[1, ]));
  my([L, w] = constants(C, substvec(f, [t, x], [x, t / x^2])));
  if(mapisdefined(C, "shorter"), L = shortened(L, get(C, "shorter"), w));
  verify(C, label -> need(#label == c - 1, "a label is bad");
    [0, each(L, [z], (p, o) -> p * product(concat(o, label)))], N -> [a^c | a <- w(N)]) };

\\ 6. PERMUTATIONS AND LATIN RECTANGLES. `row` is the matrix of a row that has the shifts `open`.
row(S, open) = { my(k = 2^(S[#S] - S[1])); matrix(k, k, a, b, x * ((a - 1) \ 2 == b - 1)
  - #[s | s <- open, !bittest(a - 1, S[#S] - s) && (a - 1 + 2^(S[#S] - s)) \ 2 == b - 1]) };
rooks(S, circular, m) = { if(!m || !#S, return(x^m));
  if(circular, if(m <= S[#S] - S[1], S = Set(S % m)); return(trace(row(S, S)^m)));
  my(v = Vec(1, 2^(S[#S] - S[1])));
  for(i = 1, m, v *= row(S, [s | s <- S, 0 < i - s && i - s <= m])); vecsum(v) };
derangements(C, S, circular, f) = { my(e = get(C, "idle", 0), D = if(#S, S[#S] - S[1]));
  if(e, need(e > 0 && !circular && max(S[1], -S[#S]) >= e, "there are not so many idle rows"));
  S = [s - sign(s) * e | s <- S];
  my(start = if(circular, D + 1, vecmax(concat(0, S)) - vecmin(concat(0, S))));
  transfer(f, start, 2^D, m -> rooks(S, circular, m));
  my(Q = f[2], T = get(C, "telescoping"));
  my(g0 = subst(poly2(get(T, "numerator")), x, 0) / subst(Q, x, 0)^(#get(T, "operator") - 1));
  need(type(g0) != "t_RFRAC", "the right side is no polynomial");
  my(L = telescoped(C, f, 0, (Y, d, dg) -> Y * Q - dg - e * (Y - g0 * Q^d) * Q / x));
  verify(C, label -> [max(if(g0, poldegree(g0, t) + 1), -valuation(L, z)), L * z^e],
    N -> concat([m! | m <- [0..e - 1]], [U(x^e * R) | R <- expand(f, max(0, N - e))])) };
latin(C) = { my(Q = (1 + t)^3 - t * x);
  my(count = N -> Vec(serlaplace(exp(2 * t + O(t^(N + 2))) * Ser(apply(U, expand([1, Q], N)), t))));
  my(L = scaled(telescoped(C, [1, Q], 2,
    (Y, d, dg) -> need(!subst(Y, x, 0), "the right side is not 0"); Y * Q - dg), 1));
  if(mapisdefined(C, "shorter"), L = shortened(L, get(C, "shorter"), count));
  verify(C, label -> [0, L], count) };

\\ READING THE FILE, with no mathematics. Only numbers, lists and strings reach eval.
get(map, key, other = []) = if(other === [] || mapisdefined(map, key), mapget(map, key), other);
only(text, good) = need(!#setminus(Set(Vecsmall(text)), Set(Vecsmall(good))), "a character is bad");
swap(text, old, new) = strjoin(strsplit(text, old), new);
object(v) = Map(matrix(#v / 2, 2, i, j, v[2 * i + j - 2]));
json(text) = { my(pieces = strsplit(text = swap(swap(text, "true", "1"), "false", "0"), "\""));
  need(!times(text, "\\"), "a character is bad");
  forstep(i = 1, #pieces, 2, only(pieces[i], " \t,:[]{}-0123456789"));
  eval(swap(swap(swap(text, "{", "object(["), "}", "])"), ":", ",")) };
int(text) = only(text, "-0123456789"); eval(text);
poly(list, v) = Polrev(apply(int, list), v);
poly2(list) = vecsum([int(m[1]) * t^m[2] * x^m[3] | m <- list]);
quotient(q) = [poly2(get(q, "numerator")), poly2(get(q, "denominator"))];
family(C, S) = { my(kind = get(S, "family"), K = get(S, "rows", 0), alone = ["010", "101"]); if(
  kind == "balanced", balanced(C, K),
  kind == "regular", regular(C, get(S, "sum"), get(S, "maxEntry")),
  kind == "constant-term", constant(C, quotient(S)),
  kind == "not-alone", independent(C, K, alone, alone,
    [1 + t^2 * x + t^4 * x^2, 1 - t - t * x + t^2 * x - t^4 * x^2]),
  kind == "balanced-avoiding", independent(C, K, get(S, "across"), get(S, "down"),
    quotient(get(C, "generatingFunction"))),
  kind == "derangements", derangements(C, Set(get(S, "shifts")), get(S, "circular"),
    quotient(get(C, "generatingFunction"))),
  kind == "latin" && K == 3, latin(C), error("the subject is unknown")) };
check(file) = { iferr(my(C = json(concat(readstr(file)))); family(C, get(C, "subject"));
  print("accepted: ", Mat(get(C, "subject"))); quit(0),
  e, print("rejected: ", if(errname(e) == "e_USER", concat(component(e, 1)), e)); quit(1)) };
