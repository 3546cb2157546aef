package functions_test

import (
	"encoding/json"
	"fmt"
	"math/rand/v2"
	"os/exec"
	"regexp"
	"strings"
	"testing"

	"horocycle/app/internal/notation/write"
	"horocycle/app/internal/topics/topictest"
)

func TestExactAndCertainValues(t *testing.T) {
	const zero = `"value":[0,0],"exact":"0","log_abs":null,"arg":0,"certain":true`
	const pole = `"value":null,"log_abs":null,"arg":0,"certain":true`

	evaluate(t, "j-1728", "i+1e-100").Gives(`"value":[-2.4827565050169686e-196,`, `"certain":true`)
	evaluate(t, "j-1728", "i").Gives(zero)
	evaluate(t, "E4", "(5+sqrt(-3))/14").Gives(zero)
	evaluate(t, "E6 eta", "(2+i)/5").Gives(zero)
	evaluate(t, "sqrt(J)", "rho").Gives(zero)
	evaluate(t, "j(2z)-287496", "i").Gives(zero)
	evaluate(t, "eta/E4", "rho").Gives(pole)
	evaluate(t, "log(J-1)", "i").Gives(pole)
	evaluate(t, "Phi(1/J)", "rho").Gives(`"value":[0,1]`)
	evaluate(t, "J", "2i").Gives(`"exact":"1331/8"`)
	evaluate(t, "z^(2+1e-100)-z^2", "2i").Gives(`"value":[-2.7725887222397812e-100,-6.2831853071795865e-100]`)
	evaluate(t, "j", "(1+sqrt(-163))/2").Gives(`"exact":"-262537412640768000"`)
	evaluate(t, "j", "sqrt(-5)").Gives(`"polynomial":["1","-1264000","-681472000"]`)
	evaluate(t, "j", "(1+sqrt(-23))/2").Gives(`"polynomial":["1","3491750","-5151296875","12771880859375"]`)
	topictest.Ask(t, "eval", "", "sqrt(-19)", "function", "j", "digits", "25").
		Gives(`"digits":["784074437424.4955200222468","0"]`)

	evaluate(t, "(j-1728)/(J-1)", "i").Refuses("0/0")
	evaluate(t, "(z^2+1)/(z-i)", "i").Refuses("0/0")
	evaluate(t, "1/J-1/E4", "rho").Refuses("∞ − ∞")
	evaluate(t, "1/(E4^3/Delta-1728)", "i").Refuses("cannot be told from 0")
	evaluate(t, "exp(1/J)", "rho").Refuses("no value")
}

func TestWhatIsNotProvedSaysSo(t *testing.T) {
	evaluate(t, "E4^3-E6^2-1728Delta", "0.3+i").Gives(`"certain":false`, `"notes":["The value is 0 to within 1e-`)
	evaluate(t, "E4-1", "1e6i").Gives(`"certain":false`)
	evaluate(t, "log(lambda)", "1+i").Gives(`3.1415926535897932]`, `"certain":false`, "negative number")

	topictest.Ask(t, "eval", "hecke(5)", "2i", "function", "J").Gives(`[17.04277505253`, `"certain":false`)
	topictest.Ask(t, "eval", "hecke(5)", "rho", "function", "J").Gives(`"exact":"0"`, `"certain":true`)
	topictest.Ask(t, "eval", "hecke(5)", "2i", "function", "J", "digits", "201").Refuses("is 200")
}

func TestValuesAtCusps(t *testing.T) {
	for _, c := range [][3]string{
		{"1/J", "1/2", "0"}, {"E4", "oo", "1"}, {"lambda", "0", "1"}, {"lambda", "oo", "0"}, {"j-1/q", "oo", "744"},
		{"(j-1/q-744)/q", "oo", "196884"}, {"Delta/q", "oo", "1"}, {"z^4 E4", "0", "1"},
		{"(E4^3-E6^2)/Delta", "2/7", "1728"},
		{"j(z+i)", "0", "1728"}, {"exp(-J)", "oo", "0"}, {"(eta(z)/eta(4z))^8", "1/2", "-16"}, {"z^2", "-1/2", "1/4"},
		{"lambda", "10^1000/3^900", "1"},
	} {
		evaluate(t, c[0], c[1]).Gives(`"exact":"`+c[2]+`"`, `"certain":true`)
	}
	for _, c := range [][2]string{{"J", "oo"}, {"lambda", "1"}, {"E4", "0"}, {"log(J)", "3/5"}, {"z", "oo"}} {
		evaluate(t, c[0], c[1]).Gives(`"value":null,"log_abs":null`)
	}

	evaluate(t, "log(z)", "-1").Gives(`[0,3.1415926535897932]`, `"certain":true`)
	evaluate(t, "sqrt(-z)", "4").Gives(`"value":[0,-2]`, `"certain":true`)
	topictest.Ask(t, "eval", "hecke(5)", "L/2", "function", "1/J").Gives(`"exact":"0"`, `"certain":true`)
	topictest.Ask(t, "eval", "hecke(4)", "1", "function", "J").Refuses("cusps of its group")
	evaluate(t, "J", "sqrt(2)").Refuses("cusps of its group")
	evaluate(t, "exp(z)", "oo").Refuses("oscillate")
}

// Each value is held to PARI/GP's at a far higher precision, beside zeros, poles and edges.
func TestDigitsAgreeWithPARINearSpecialPoints(t *testing.T) {
	if _, err := exec.LookPath("gp"); err != nil {
		t.Skip("gp is not installed")
	}

	const digits = 40
	formulas := [][2]string{
		{"j", "ellj(z)"}, {"j-1728", "ellj(z)-1728"}, {"1/J", "1728/ellj(z)"}, {"1/(J-1)", "1/(ellj(z)/1728-1)"},
		{"E4", "elleisnum([z,1],4)/(2*Pi)^4"}, {"E6", "-elleisnum([z,1],6)/(2*Pi)^6"}, {"eta", "eta(z,1)"},
		{"lambda-1/2", "16*(eta(z/2,1)*eta(2*z,1)^2/eta(z,1)^3)^8-1/2"}, {"j-287496", "ellj(z)-287496"},
		{"(z^2+1)/(z-I)", "z+I"},
	}
	centers := []string{"I", "(-1+sqrt(-3))/2", "(2+I)/5", "(5+sqrt(-3))/14", "2*I", "1/2+3*I", "(3+4*I)/5"}
	directions := []string{"1", "I", "(2-3*I)", "(1+Pi*I)"}

	var script, want strings.Builder
	random := rand.New(rand.NewPCG(15, 5))
	for k := range 120 {
		formula, depth := formulas[k%len(formulas)], []int{30, 100, 300, 2000}[min(3, random.IntN(10)/3)]
		center, direction := centers[random.IntN(len(centers))], directions[random.IntN(len(directions))]
		z := fmt.Sprintf("%s+%s/10^%d", center, direction, depth)

		var got struct {
			Digits  [2]string
			Certain bool
		}
		answer := topictest.Ask(t, "eval", "", z, "function", formula[0], "digits", fmt.Sprint(digits)).Answer()
		if err := json.Unmarshal([]byte(answer.Format(write.JSON)), &got); err != nil || !got.Certain {
			t.Fatalf("%s at %s: %v, %+v", formula[0], z, err, got)
		}

		name := formula[0] + " at " + z
		fmt.Fprintf(&script, "default(realprecision, %d)\nz = %s; w = %s;\n", 3*depth+200, z, formula[1])
		fmt.Fprintf(&script, "print(%q, abs((%s)+(%s)*I - w) < abs(w)*10^(1-%d))\n",
			name, got.Digits[0], got.Digits[1], digits)
		fmt.Fprintf(&want, "%s1\n", name)
	}

	gp := exec.Command("gp", "-q", "-f", "-s", "200M")
	gp.Stdin = strings.NewReader(script.String())
	got, err := gp.CombinedOutput()
	if err != nil || string(got) != want.String() {
		t.Errorf("%v: %s", err, regexp.MustCompile(`(?m)^.*1\n`).ReplaceAll(got, nil))
	}
}
