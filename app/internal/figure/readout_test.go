package figure

import (
	"context"
	"errors"
	"strings"
	"testing"

	"horocycle/algorithms/precise"
	"horocycle/app/internal/topic"
	"horocycle/app/internal/topics"
	"horocycle/render"
	"horocycle/render/camera"
)

func TestAClickAndTheReadoutNameThePoint(t *testing.T) {
	spot := camera.Spot{Z: precise.FromComplex(-1.25+0.5i, 64), Pixel: precise.FromFloat(0.002, 64)}
	pointer := topic.Pointer{Spot: spot}

	if got := topics.All()[0].Clicked(t.Context(), nil, pointer)[topic.MainKey]; got != "-1.25+0.5i" {
		t.Errorf("a click gives %s", got)
	}
	if got := Default().Readout(t.Context(), nil, nil, pointer); got != "z = −1.25+0.5i    tile T⁻¹ST" {
		t.Errorf("the readout is %s", got)
	}
}

func TestASubgroupsDomainCanBeCancelled(t *testing.T) {
	f := Default()
	f.Group = "gens([1,2;0,1], [-2,1;-7,3], [4,-3;3,-2])"
	f.Free()

	ctx, cancel := context.WithCancel(t.Context())
	cancel()

	_, err := f.Picture(ctx, nil, nil, camera.Size{W: 300, H: 200})
	bad, ok := errors.AsType[*topic.InputError](err)
	if !ok || bad.Key != topic.GroupKey || bad.Err != context.Canceled {
		t.Errorf("got %v", err)
	}
}

// The value is that at the point which the line names and a click chooses, and not at the pixel's own middle.
func TestReadoutGivesTheValueAtThePointAsWritten(t *testing.T) {
	f := Default()
	f.Function, f.Layers = "z", render.NewLayerSet(render.Function)

	spot := camera.Spot{Z: precise.FromComplex(0.2512+0.5034i, 64), Pixel: precise.FromFloat(0.02, 64)}
	got := f.Readout(t.Context(), nil, nil, topic.Pointer{Spot: spot})
	if !strings.HasPrefix(got, "z = 0.25+0.5i ") || !strings.HasSuffix(got, "≈ 0.25+0.5i") {
		t.Errorf("the read-out is %q", got)
	}
}
