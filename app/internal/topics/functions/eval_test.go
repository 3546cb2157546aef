package functions_test

import (
	"encoding/json"
	"math"
	"testing"

	"horocycle/app/internal/notation/write"
	"horocycle/app/internal/topic"
	"horocycle/app/internal/topics/topictest"
)

func evaluate(t *testing.T, formula, z string) topictest.Outcome {
	t.Helper()
	return topictest.Ask(t, "eval", "", z, topic.FunctionKey, formula)
}

// The logarithms are PARI/GP's, at 300 digits.
func TestEvalAgreesWithPARI(t *testing.T) {
	for _, c := range []struct {
		formula, z  string
		logAbs, arg float64
	}{
		{"j", "0.3141592653589+1e-12i", 21.986143214158655, -1.7521230123289916},
		{"eta", "0.3141592653589+1e-12i", 6.3047998109449713, 2.2714770132025850},
		{"E2", "0.3141592653589+1e-12i", 28.843822315412485, -0.46259887251658453},
		{"E4", "0.3141592653589+1e-12i", 57.767112892279322, -1.2617808200277434},
		{"E6", "0.3141592653589+1e-12i", 86.650669382487946, -1.8926714704080892},
		{"Delta", "0.3141592653589+1e-12i", 151.31519546267931, -2.0332194477542385},
		{"eta(z)^2 eta(11z)^2", "0.3141592653589+1e-12i", 24.536675163418636, 1.2225859623261750},
		{"lambda", "0.3141592653589+1e-12i", 8.2205690360966615, -0.87595825424088617},
		{"j", "0.3+1e-12i", 62831853071.795865, -1.8849555921538759},
		{"E2", "0.3+1e-12i", 50.656872045678019, 3.1415926535897932},
		{"(eta(z)/eta(2z))^24", "0.3+1e-12i", 62831853071.795865, -1.8849555921538759},
		{"theta3", "pi+1e-12i", 7.0931409820392559, 2.6314349830760553},
		{"J/(1-J-J^2)", "1/7+1e-5i", -12815.372437559996, 2.2439947525641380},
		{"q^2 exp(z) log(E4)", "0.23+0.41i", -3.6280601389082086, -2.3880135787269315},
	} {
		answer := evaluate(t, c.formula, c.z).Answer()
		var got struct {
			Value  *[2]float64
			LogAbs float64 `json:"log_abs"`
			Arg    float64
		}
		if err := json.Unmarshal([]byte(answer.Format(write.JSON)), &got); err != nil {
			t.Fatal(err)
		}
		if math.Abs(got.LogAbs-c.logAbs) > 1e-12*max(1, math.Abs(c.logAbs)) || math.Abs(got.Arg-c.arg) > 1e-12 ||
			(got.Value == nil) != (math.Abs(c.logAbs) > 709) {
			t.Errorf("%s at %s: got %s", c.formula, c.z, answer.Format(write.JSON))
		}
		if got.Value != nil && math.Abs(got.Value[0]/math.Exp(c.logAbs)-math.Cos(c.arg)) > 1e-12 {
			t.Errorf("%s at %s: the value is %v", c.formula, c.z, *got.Value)
		}
	}
}

func TestEvalPrintsRoundValues(t *testing.T) {
	for input, want := range map[[2]string]string{
		{"j", "2i"}: "287496", {"1728J", "i"}: "1728", {"J", "rho"}: "0", {"1/J", "rho"}: "∞",
		{"2E4 - 2E4", "rho"}: "0", {"12j/j", "3i"}: "12",
		{"j", "(1+sqrt(-7))/2"}: "-3375", {"lambda", "i"}: "0.5",
		{"sqrt(j)", "(1+sqrt(-11))/2"}: "181.0193359837562i", {"Phi(tau)", "i"}: "0",
	} {
		if got := evaluate(t, input[0], input[1]).Answer().Facts[1].Value.Format(write.Plain); got != want {
			t.Errorf("%v: got %s, want %s", input, got, want)
		}
	}
}

func TestEvalBlamesTheRightField(t *testing.T) {
	for _, c := range [][4]string{
		{"J + foo", "i", topic.FunctionKey, "character 5"},
		{"(J", "i", topic.FunctionKey, "never closed"},
		{"J*1/0+1/(2-2)", "i", topic.FunctionKey, "zero"},
		{"eta(-z)", "i", topic.FunctionKey, "above the real axis"},
		{"J", "1-i", topic.MainKey, "above the real axis"},
		{"J", "oo+1", topic.MainKey, "finite"},
	} {
		if key := evaluate(t, c[0], c[1]).Refuses(c[3]); key != c[2] {
			t.Errorf("%s at %s: the blame is on %q", c[0], c[1], key)
		}
	}
}
