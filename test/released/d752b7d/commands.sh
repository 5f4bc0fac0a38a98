# Commands as version 0.1.0 took them. They must print commands.txt.
dedekind factor --field 13 --curve "y^2 = x^3 + x" "x y" --steps --seed 3 --method intrinsic --backend js --timeout 1m
dedekind factor --field 9 --modulus "i^2 + 1" --generator i --variables u,v --curve "v = u^2" "v + 1" --format json
dedekind factor --field QQ --curve "y^2 = x^3 + x" "x (x - 1/2)" --stage radical --format latex
echo "x^2 + x, y" | dedekind factor --field 2 --curve "y^2 + y = x^3 + x" -
dedekind primes --field 4 --curve "y^2 + y = x^3" --degree 1 --limit 3
echo '{"id": 1, "field": 19, "curve": "y^2 + y = x^3", "ideal": "x^3 - x", "stage": "distinct-degree"}' | dedekind batch --jobs 2
dedekind factor --field 12 --curve y x 2>/dev/null; echo "status $?"
dedekind batch --no-such-flag 2>/dev/null; echo "status $?"
