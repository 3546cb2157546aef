package background

import (
	"context"
	"errors"
	"testing"
)

func TestWaitGivesTheResult(t *testing.T) {
	if got, err := Wait(t.Context(), func() int { return 7 }); got != 7 || err != nil {
		t.Errorf("got %d and %v", got, err)
	}
}

func TestWaitLeavesWorkThatGoesOn(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()

	_, err := Wait(ctx, func() bool {
		cancel()
		<-t.Context().Done()
		return true
	})
	if !errors.Is(err, context.Canceled) {
		t.Errorf("the error is %v", err)
	}
}

func TestAPanicReachesTheCaller(t *testing.T) {
	defer func() {
		if cause := recover(); cause != "fault" {
			t.Errorf("recovered %v", cause)
		}
	}()

	_, _ = Wait(t.Context(), func() int { panic("fault") })
}
