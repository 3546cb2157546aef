package forms

import (
	"context"

	"horocycle/algorithms/quadform"
	"horocycle/app/internal/topic"
	"horocycle/app/internal/topics/internal/show"
)

var formTimes = topic.NewTyped(topic.Input{
	Key: "times", Label: "Compose with", Placeholder: "a form of the same discriminant", Kind: topic.Flag, Rare: true,
	Help:    "a form of the same discriminant: give the reduced composite",
	Applies: func(q topic.Question) bool { return formKind.Chosen(q).isGauss(q) },
}, readQuadratic)

// composeForms answers with the composite of two forms, and shows its reduction.
func composeForms(ctx context.Context, answer *topic.Answer, q topic.Question, f quadform.Form, limit int) error {
	switch {
	case !formKind.Chosen(q).isGauss(q):
		return formTimes.Refuse(q, "composition goes with Gauss's reduction, in the modular group")
	case secondForm.Given(q):
		return formTimes.Refuse(q, "forms are either composed or compared; leave out this or the second form")
	}

	g, err := formTimes.Read(ctx, q)
	if err != nil {
		return err
	}
	if err := f.CheckComposable(); err != nil {
		return firstForm.Refuse(q, err.Error())
	}

	composite, err := quadform.Compose(ctx, f, g)
	if err != nil {
		return formTimes.Refuse(q, err.Error())
	}

	// The picture, the cycle and the links are the composite's, and its reduced form is the product.
	answer.Add(topic.Result("composite", "Composite", show.Form(composite)))
	if err := reduceByGauss(ctx, answer, q, composite, limit, nil); err != nil {
		return err
	}

	for k, fact := range answer.Facts {
		if fact.Key == "reduced" {
			answer.Facts[k] = topic.Result("product", "Product, reduced", fact.Value).Named("FG")
		}
	}
	return nil
}
