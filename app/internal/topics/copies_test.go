package topics_test

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"horocycle/algorithms/hecke"
	"horocycle/app/internal/notation/write"
	"horocycle/app/internal/topic"
	"horocycle/app/internal/topics"
	"horocycle/app/internal/topics/topictest"
)

// copied is an answer that is copied.
type copied struct {
	topic, title string
	*topic.Answer
}

// largeQuestions have answers that overrun a line or a page. Each is a topic, a group, and the inputs.
var largeQuestions = [][]string{
	{"subgroup", "gamma0(389)", "gamma0(389)"},
	{"cf", "", "pi", "terms", "200"},
	{"cf", "", "sqrt(1000099)"},
	{"cf", "", "sqrt(10^120+1)", "terms", "3"},
	{"cf", "hecke(11)", "pi", "terms", "12"},
	{"eval", "", "0.1+i", topic.FunctionKey, "j", "digits", "2000"},
	{"eval", "", "sqrt(-194)", topic.FunctionKey, "j"},
	{"classes", "", "", "trace", "100"},
	{"word", "", "S T^(10^300) S T^2"},
	{"word", "", "(T^2 S T^-3 S)^80"},
	{"word", "hecke(31)", "(T^2 S T^-3 S)^6"},
	{"reduce", "", "pi+1e-150i"},
}

// heckeQuestions mix L with what lies outside its field.
var heckeQuestions = [][]string{
	{"word", "hecke(4)", "[1,sqrt(2);0,1]"},
	{"word", "hecke(100)", "T S T^2 S"},
	{"reduce", "hecke(5)", "-1/(rho+2L)"},
	{"reduce", "hecke(7)", "2^L+L*i/50"},
	{"reduce", "hecke(5)", "L/3"},
	{"cf", "hecke(5)", "1/L+3"},
	{"cf", "hecke(7)", "sqrt(L+5)", "limit", "30"},
	{"conjugacy", "hecke(5)", "[L,L;1,L]"},
}

// copies answers every example, in a Hecke group too if it suits any, and the questions above.
func copies(t *testing.T) []copied {
	var all []copied
	for _, asked := range topics.All() {
		for _, example := range asked.Examples {
			all = append(all, copied{asked.Name, example.Title, topictest.AskExample(t, asked.Name, example).Answer()})
			if example.Group != "" {
				continue
			}

			example.Group = "hecke(5)"
			if outcome := topictest.AskExample(t, asked.Name, example); outcome.IsAnswered() {
				all = append(all, copied{asked.Name, example.Title + ", for q = 5", outcome.Answer()})
			}
		}
	}

	for _, q := range append(largeQuestions, heckeQuestions...) {
		all = append(all, copied{q[0], strings.Join(q[1:], " "), topictest.Ask(t, q[0], q[1], q[2], q[3:]...).Answer()})
	}
	return append(all, copied{"text", "of every kind", awkwardText()})
}

// awkwardText holds markup, long words, and every character of the blocks in which mathematics is written.
func awkwardText() *topic.Answer {
	var characters []rune
	for _, block := range [][2]rune{{1, 0x17f}, {0x391, 0x3d5}, {0x1d4f, 0x1d57}, {0x2010, 0x230b}, {0x27e8, 0x27e9}} {
		for r := block[0]; r <= block[1]; r++ {
			characters = append(characters, r)
		}
	}

	text := write.Text(string(characters) + ` \end{description} "100%" $x_1 { 中 ` + strings.Repeat("W", 300))
	inList := write.List{Len: 1, Item: func(int) write.Value { return text }}
	return &topic.Answer{
		Group: hecke.Modular(),
		Facts: []topic.Fact{topic.Result("alone", `[θ₀] & \x`, text), topic.Result("listed", "", inList)},
	}
}

// run runs a program on a file in a folder of its own, and returns what it prints.
func run(t *testing.T, file, content, program string, args ...string) string {
	t.Helper()
	if _, err := exec.LookPath(program); err != nil {
		t.Skipf("%s is not installed", program)
	}

	command := exec.CommandContext(t.Context(), program, append(args, file)...)
	command.Dir = t.TempDir()
	if err := os.WriteFile(filepath.Join(command.Dir, file), []byte(content), 0o600); err != nil {
		t.Fatal(err)
	}

	output, err := command.CombinedOutput()
	if err != nil {
		t.Fatalf("%s: %v\n%s", program, err, output[max(0, len(output)-2000):])
	}
	return string(output)
}

func TestCopiesRun(t *testing.T) {
	all := copies(t)

	t.Run("LaTeX", func(t *testing.T) { checkLaTeX(t, all) })
	t.Run("Formulas", func(t *testing.T) { checkFormulas(t, all) })
	t.Run("GP", func(t *testing.T) { checkGP(t, all) })
	t.Run("Sage", func(t *testing.T) { checkSage(t, all) })
}

func checkLaTeX(t *testing.T, all []copied) {
	const longestLine = 1200

	var document strings.Builder
	document.WriteString(`\documentclass{article}\usepackage{amsmath,amssymb}\tracinglostchars=3 \begin{document}`)
	for k, c := range all {
		page := c.Format(write.LaTeX)
		fmt.Fprintf(&document, "\n\\section*{%s %d}\n%s\n", c.topic, k, page)

		for line := range strings.Lines(page) {
			if len(line) > longestLine {
				t.Errorf("%s, %s: a line has %d bytes", c.topic, c.title, len(line))
			}
		}
	}
	document.WriteString(`\end{document}`)

	log := run(t, "copies.tex", document.String(),
		"pdflatex", "-no-shell-escape", "-halt-on-error", "-interaction=nonstopmode", "-draftmode")
	complaints := regexp.MustCompile(`(?:Overfull|Missing character|LaTeX.*Warning).*\n.*`)
	for _, complaint := range complaints.FindAllString(log, 9) {
		t.Error(complaint)
	}
}

// laws hold in GP after an answer of a topic has been pasted. Each counts if the answer has the variable it is under.
var laws = []struct{ topic, variable, law string }{
	{"word", "W", "W == M"},
	{"word", "word_sr", "word_sr == M"},
	{"word", "word_g", "word_g == M && word_g_st == M"},
	{"word", "in_generators", "in_generators == M"},
	{"path", "W", "sameMap(W, M) && value == moved(M, oo)"},
	{"reduce", "W", "W == M"},
	{"reduce", "approx", "near(moved(realOf(M), realOf(z)), approx)"},
	{"reduce", "point", "if(point === oo, moved(M, z) === oo, near(point, approx))"},
	{"reduce", "in_generators", "in_generators == M"},
	{"cf", "convergents", "near(realOf(convergents[#convergents]), realOf(x), 0.1)"},
	{"cf", "convergents", "T[1,2] != 1 || lastIsFraction(convergents, preperiod, period)"},
	{"cf", "shortest", "convergents[#convergents] == x"},
	{"form", "reduced", "composed(F, M) == reduced"},
	{"form", "discriminant", "F[2]^2 - 4*F[1]*F[3] == discriminant"},
	{"form", "period_runs", "abs(realOf(trace(period_runs^level))) == abs(realOf(trace(element)))"},
	{"conjugacy", "reduced", "vecprod([sameMap(r[2]*M/r[2], r[1]) | r <- reduced])"},
	{"classes", "classes", "vecprod([c[2] == c[3] | c <- classes])"},
	{"classes", "classes", `vecprod([type(c[1]) != "t_MAT" || trace(c[1])^2 == trace(c[3])^2 | c <- classes])`},
	{"subgroup", "generators", "vecprod([matdet(g) == 1 | g <- generators]) && #cosets == index"},
	{"polygon", "pairings", "vecprod([matdet(g) == 1 | g <- pairings])"},
	{"binform", "M", "matdet(M)^12 == 1"},
	{"halfspace", "M", "matdet(M)^12 == 1"},
	{"eval", "polynomial", "polynomial == polclass(discriminant)"},
}

const lawFunctions = `
default(realprecision, 400);
realOf(v) = if(v === oo, oo, subst(lift(v), 'L, Lreal));
near(a, b, within = 1e-14) = if(a === oo || b === oo, a === b, abs(a - b) <= within*abs(b));
sameMap(a, b) = a == b || a == -b;
moved(m, z) = my(v = m*if(z === oo, [1, 0]~, [z, 1]~)); if(abs(realOf(v[2])) < 1e-380, oo, v[1]/v[2]);
composed(f, m) = my(h = m~*[f[1], f[2]/2; f[2]/2, f[3]]*m); [h[1,1], 2*h[1,2], h[2,2]];
lastIsFraction(c, b, p) = while(#b < #c, b = concat(b, p)); my(m = contfracpnqn(b[1..#c])); c[#c] == m[1,1]/m[2,1];
`

func checkGP(t *testing.T, all []copied) {
	var program strings.Builder
	program.WriteString(lawFunctions)

	tried := make([]bool, len(laws))
	for _, c := range all {
		code := c.Format(write.GP)
		fmt.Fprintln(&program, code)

		for k, l := range laws {
			if l.topic == c.topic && strings.Contains(code, "\n"+l.variable+" = ") {
				fmt.Fprintf(&program, "if(!(%s), print(%q));\n", l.law, c.topic+", "+c.title+": not "+l.law)
				tried[k] = true
			}
		}

		if !c.Group.IsModular() {
			fmt.Fprintf(&program, "if(!near(numeric(T^2)[1,2], 4*cos(Pi/%d)), print(%q));\n", c.Group.Q(), c.title)
		}
	}
	program.WriteString(`print("done"); quit`)

	for k, l := range laws {
		if !tried[k] {
			t.Errorf("no answer of %s has %s", l.topic, l.variable)
		}
	}
	if output := run(t, "copies.gp", program.String(), "gp", "-q", "-f", "-s", "100M"); output != "done\n" {
		t.Errorf("%.3000s", output)
	}
}

// sageChecker has Python parse each program, and print the names that neither it nor Sage has defined.
const sageChecker = `
import ast
sage = "CC I NumberField QQ ZZ cos exp identity_matrix log matrix oo pi polygen prod sqrt".split()
sage.append("ArithmeticSubgroup_Permutation")
for program in programs:
    known = set(sage)
    for statement in ast.parse(program).body:
        for node in ast.walk(statement.value):
            if isinstance(node, ast.Name) and node.id not in known:
                print("undefined:", node.id)
        if statement.targets[0].id in sage:
            print("redefined:", statement.targets[0].id)
        known.add(statement.targets[0].id)
print("done")
`

func checkSage(t *testing.T, all []copied) {
	var script strings.Builder
	script.WriteString("programs = []\n")
	for _, c := range all {
		fmt.Fprintf(&script, "programs.append(%+q)\n", c.Format(write.Sage))
	}

	if output := run(t, "copies.py", script.String()+sageChecker, "python3"); output != "done\n" {
		t.Errorf("%.3000s", output)
	}
}
