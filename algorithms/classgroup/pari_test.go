package classgroup_test

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"os/exec"
	"strings"
	"testing"

	"horocycle/algorithms/classgroup"
	"horocycle/algorithms/quadform"
	"horocycle/internal/misuse"
)

// oracle prints a line for each claim that fails.
//
// The narrow group of an order is known to PARI only by its size and its wide quotient. So the generators are shown to
// have their orders and to be independent: no product of their powers of prime order is principal.
const oracle = `
Q(v) = Qfb(v[1], v[2], v[3]);
same(f, g) = {
	f = qfbred(f); g = qfbred(g);
	if(f.disc < 0, return(f == g));
	my(h = f); until(h == f, if(h == g, return(1)); h = qfbred(h, 1)); 0;
}
claim(D, what, holds) = if(!holds, print(D, ": ", what));
group(D, count, cyc, gens, norm, len, conductor) = {
	my(wide = quadclassunit(D), one = qfbprimeform(D, 1));
	claim(D, "conductor", coredisc(D, 1)[2] == conductor);
	if(D > 0, claim(D, "norm", norm == quadunitnorm(D)));
	if(D > 0, claim(D, "length", abs(len / wide.reg - 3 + norm) < 1e-9));
	claim(D, "count", count == wide.no * if(D > 0 && norm == 1, 2, 1) && count == vecprod(cyc));
	if(D < 0 || norm < 0, claim(D, "structure", cyc == wide.cyc));
	if(D > 0 && D < 10^8 && conductor == 1, claim(D, "narrow", cyc == bnfnarrow(bnfinit(quadpoly(D), 1))[2]));
	for(k = 1, #cyc, claim(D, "order", same(qfbpow(Q(gens[k]), cyc[k]), one)));
	foreach(factor(count)[,1], p,
		forvec(e = [[0, p - 1] | n <- cyc, n % p == 0],
			if(e && [x | x <- e, x][1] == 1,
				my(f = one); for(k = 1, #e, f = qfbcomp(f, qfbpow(Q(gens[k]), e[k] * cyc[k] / p)));
				claim(D, "independence", !same(f, one)))));
}
product(f, g, h) = claim(Q(f).disc, Str(f, g, h), same(qfbcomp(Q(f), Q(g)), Q(h)));
`

func gpList[T any](items []T) string {
	var texts []string
	for _, item := range items {
		texts = append(texts, fmt.Sprint(item))
	}
	return "[" + strings.Join(texts, ",") + "]"
}

func claims(t *testing.T, g *classgroup.Group, products int, random *rand.Rand) string {
	var generators []quadform.Form
	for _, class := range g.Generators() {
		generators = append(generators, g.Form(class))
	}

	script := fmt.Sprintf("group(%d,%d,%s,%s,%d,%.12f,%d);\n",
		g.Discriminant(), g.Len(), gpList(g.Structure()), gpList(generators), g.UnitNorm(), g.Length(), g.Conductor())

	for range products {
		x, y := random.IntN(g.Len()), random.IntN(g.Len())
		script += fmt.Sprintf("product(%v,%v,%v);\n", g.Form(x), g.Form(y), g.Form(g.Product(x, y)))

		first, second := disguised(g.Form(x), random), disguised(g.Form(y), random)
		composite := misuse.Must(quadform.Compose(t.Context(), first, second))
		if class := misuse.Must(g.ClassOf(t.Context(), composite)); class != g.Product(x, y) {
			t.Errorf("%v times %v is not %v", g.Form(x), g.Form(y), composite)
		}
	}
	return script
}

func TestGroupsAgreeWithPARI(t *testing.T) {
	if _, err := exec.LookPath("gp"); err != nil {
		t.Skip("gp is not installed")
	}

	random := rand.New(rand.NewPCG(1, 2))
	var script strings.Builder
	for g := range groupsUpTo(t, 2000) {
		script.WriteString(claims(t, g, min(8, g.Len()*g.Len()), random))
	}

	large := []int64{
		-100003, -1000000007, -1 << 34, 5 << 30, -3 * 720720 * 5005, 99999*99999 - 4,
		classgroup.MinDiscriminant + 1, 3162277*3162277 - 4,
	}
	for range 40 {
		size := int64(1) << (14 + random.IntN(18))
		large = append(large, 4*(random.Int64N(2*size)-size)+random.Int64N(2))
	}
	for _, d := range large {
		script.WriteString(claims(t, misuse.Must(classgroup.New(t.Context(), big.NewInt(d))), 4, random))
	}

	gp := exec.CommandContext(t.Context(), "gp", "-q", "-f", "-s", "200M")
	gp.Stdin = strings.NewReader(oracle + script.String() + `print("done")` + "\n")
	if out, err := gp.CombinedOutput(); err != nil || string(out) != "done\n" {
		t.Errorf("%v: %.2000s", err, out)
	}
}
