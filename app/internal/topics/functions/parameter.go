package functions

import (
	"context"
	"math"
	"strconv"
	"strings"

	"horocycle/app/internal/notation/read"
	"horocycle/app/internal/notation/write"
	"horocycle/app/internal/topic"
	"horocycle/render/scene"
)

// ParameterSteps is the number of steps in which t goes through its range.
const ParameterSteps = 10

var (
	evalParameter = topic.NewNumber(topic.Input{
		Key: "t", Label: "Parameter t", Kind: topic.Flag, Placeholder: "the end of its range", Applies: hasParameter,
		Help: "the `value` of the formula's parameter t (default: the end of its range)",
	})
	evalRange = topic.NewTyped(topic.Input{
		Key: "range", Label: "Range", Kind: topic.Flag, Default: "0, 1", Applies: hasParameter,
		Help: "the values `from,to` between which t runs in an animation (default {default})",
	}, func(ctx context.Context, q topic.Question, text string) (read.Result[read.Range], error) {
		return read.RealRange(ctx, q.Group, text)
	})
)

func hasParameter(q topic.Question) bool { return read.MentionsParameter(evalFormula.Text(q)) }

// Parameter says which value t has at each time. The values are texts, so that a caption, a field and a picture hold
// the very same number.
type Parameter struct {
	Still read.Value // the value while nothing plays

	ends read.Range
	rest float64 // the time that is nearest to the still value
}

// ReadParameter returns the parameter of a question to eval.
func ReadParameter(ctx context.Context, q topic.Question) (Parameter, error) {
	ends, err := evalRange.Read(ctx, q)
	if err != nil || !evalParameter.Given(q) {
		return Parameter{Still: ends.To, ends: ends, rest: ParameterSteps}, err
	}

	still, err := read.Real(ctx, q.Group, evalParameter.Text(q))
	if err != nil {
		return Parameter{}, evalParameter.Blame(err)
	}

	part := (still.Rough - ends.From.Rough) / (ends.To.Rough - ends.From.Rough)
	return Parameter{Still: still, ends: ends, rest: ParameterSteps * max(0, min(1, part))}, nil
}

// At returns the value at a time. Between the ends it has places enough for 10,000 values or more.
func (p Parameter) At(time float64) string {
	from, to := p.ends.From, p.ends.To
	switch {
	case time <= 0:
		return from.Text
	case time >= ParameterSteps:
		return to.Text
	}

	span := to.Rough - from.Rough
	places := max(1, 4-int(math.Floor(math.Log10(math.Abs(span)))))

	text := strconv.FormatFloat(from.Rough+span*time/ParameterSteps, 'f', places, 64)
	text = strings.TrimSuffix(strings.TrimRight(text, "0"), ".")
	if text == "-0" {
		return "0"
	}
	return text
}

// drive lets the play bar move the parameter of an answer whose point has been marked.
func (p Parameter) drive(q topic.Question, answer *topic.Answer) {
	answer.Steps, answer.Playback, answer.Rest = ParameterSteps, topic.Sweep, p.rest
	answer.Swept = []string{"value", "exact", "log_abs", "arg", "polynomial"}

	textAt := func(time float64) string {
		if time == p.rest {
			return p.Still.Text
		}
		return p.At(time)
	}

	answer.InputsAt = func(time float64) topic.Texts {
		if time >= ParameterSteps && !evalParameter.Given(q) {
			return evalParameter.Set("")
		}
		return evalParameter.Set(p.At(time))
	}

	marked := answer.Scene
	answer.Scene = func(ctx context.Context, now topic.Moment) scene.Scene {
		s := marked(ctx, now)
		if t, err := read.Number(q.Group, textAt(now.Time)); err == nil {
			s.Caption = "t=" + t.Format(write.Display)
		}
		return s
	}
}
