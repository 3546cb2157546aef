package forms

import (
	"fmt"
	"math"
	"strconv"

	"horocycle/algorithms/classes"
	"horocycle/algorithms/classgroup"
	"horocycle/algorithms/quadform"
	"horocycle/app/internal/topic"
	"horocycle/app/internal/topics/internal/shared"
	"horocycle/app/internal/topics/internal/show"
)

// links leads from the last chosen class, or else the principal one.
func (g classGroup) links(chosen classChoice) []topic.Link {
	class := max(0, chosen.last())
	form := show.Typed(g.form(class))
	picture := func(p formPicture) topic.Texts { return topic.Texts{topic.MainKey: form, shared.PictureKey: string(p)} }

	links := []topic.Link{{Title: "The topograph of " + form, Topic: "form", Inputs: picture(topographPicture)}}
	if g.isDefinite() {
		f := g.Form(class)
		point := fmt.Sprintf("(%v+sqrt(%d)*i)/%v", f.B.Neg(), -g.Discriminant(), f.A.Add(f.A))
		return append(links, topic.Link{
			Title: "Its value of j", Topic: "eval", Inputs: topic.Texts{"function": "j", topic.MainKey: point},
		})
	}

	links = append(links, topic.Link{Title: "Its closed geodesic", Topic: "form", Inputs: picture(closedPicture)})

	square := g.Discriminant() + 4
	if trace := int64(math.Sqrt(float64(square))); trace*trace == square && trace <= classes.MaxTrace {
		text := strconv.FormatInt(trace, 10)
		links = append(links,
			topic.Link{Title: "The classes of trace " + text, Topic: "classes", Inputs: classesTrace.Set(text)})
	}
	return links
}

// classGroupLinks leads from a form over Z to the class of its primitive part, if that has a group within the limits.
func classGroupLinks(f quadform.Form) []topic.Link {
	if !f.IsIntegral() || f.Disc().IsZero() {
		return nil
	}

	content := f.Content()
	if f.Disc().Sign() < 0 && f.A.Sign() < 0 {
		content.Neg(content)
	}

	divisor := f.A.Field().BigInt(content)
	f = quadform.Form{A: f.A.Quo(divisor), B: f.B.Quo(divisor), C: f.C.Quo(divisor)}

	d, _ := f.Disc().BigInt()
	if classgroup.Check(d) != nil {
		return nil
	}

	inputs := topic.Texts{topic.MainKey: d.String(), groupFirst.Key: show.Typed(show.Form(f))}
	return []topic.Link{classGroupLink(inputs)}
}

// addTraceGroups says how the hyperbolic classes of a trace make up class groups, and leads to them.
func addTraceGroups(answer *topic.Answer, list classList, drawn quadform.Form) {
	if list.trace == 0 {
		return
	}

	d := strconv.FormatInt(int64(list.trace)*int64(list.trace)-4, 10)
	answer.Links = append(answer.Links, classGroupLinks(drawn)...)
	if drawn.Content().BitLen() > 1 {
		answer.Links = append(answer.Links, classGroupLink(groupDiscriminant.Set(d)))
	}

	answer.Notes = append(answer.Notes, "The classes with primitive forms make up the narrow class group of D = "+d+
		". Those whose forms are f times a primitive one make up that of D/f².")
}

func classGroupLink(inputs topic.Texts) topic.Link {
	return topic.Link{Title: "The class group of " + inputs[topic.MainKey], Topic: "classgroup", Inputs: inputs}
}
