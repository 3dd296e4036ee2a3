.PHONY: replay-traces
replay-traces: $(LCDFB) ## Replay a folder of other drivers' traces against their pictures: TRACES=dir
	@tests/replay/traces.sh $(LCDFB) "$$TRACES" $(BUILD)/traces
