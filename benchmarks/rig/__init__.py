"""What the benchmarks share: processes, brokers, hubs, earlier releases and the class path of their Java parts."""
