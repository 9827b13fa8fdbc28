"""liblsl through ctypes, as the other side of the LSL tests. It shares no code with the product's binding."""
import ctypes as c
import json
import time

lib = c.CDLL('liblsl.so')
P, D = c.c_void_p, c.c_double
for name in 'create_streaminfo create_outlet create_inlet get_fullinfo get_desc append_child'.split():
    getattr(lib, 'lsl_' + name).restype = P
for name in 'local_clock pull_sample_d pull_sample_str'.split():
    getattr(lib, 'lsl_' + name).restype = D
lib.lsl_get_xml.restype = lib.lsl_get_name.restype = c.c_char_p
clock = lib.lsl_local_clock


def outlet(name, rate, channels):
    """A float32 stream. Each channel is a label, a type and a unit."""
    info = P(lib.lsl_create_streaminfo(name.encode(), b'EEG', len(channels), D(rate), 1, b'test'))
    parent = P(lib.lsl_append_child(P(lib.lsl_get_desc(info)), b'channels'))
    for channel in channels:
        element = P(lib.lsl_append_child(parent, b'channel'))
        for key, value in zip((b'label', b'type', b'unit'), channel):
            lib.lsl_append_child_value(element, key, value.encode())
    return P(lib.lsl_create_outlet(info, 0, 60))


def push(out, values, stamp):
    lib.lsl_push_sample_ft(out, (c.c_float * len(values))(*values), D(stamp))


def subscribe(names, seconds=60):
    """An open inlet, its channel count, whether it holds text, and its XML, for each name."""
    deadline, infos = time.time() + seconds, {}
    while not set(names) <= set(infos):
        assert time.time() < deadline, f'found only {list(infos)}'
        found = (P * 64)()
        infos = {lib.lsl_get_name(P(i)).decode(): P(i) for i in found[:lib.lsl_resolve_all(found, 64, D(0.3))]}
    inlets = {}
    for name in names:
        inlet, error = P(lib.lsl_create_inlet(infos[name], 360, 0, 0)), c.c_int()
        xml = lib.lsl_get_xml(P(lib.lsl_get_fullinfo(inlet, D(30), c.byref(error)))).decode()
        lib.lsl_open_stream(inlet, D(30), c.byref(error))
        assert error.value == 0
        inlets[name] = inlet, lib.lsl_get_channel_count(infos[name]), lib.lsl_get_channel_format(infos[name]) == 3, xml
    return inlets


def record(names):
    """Prints what the streams carry until they end, as JSON with times in UTC milliseconds."""
    inlets = subscribe(names)
    print('subscribed', flush=True)
    to_utc = max((time.time() - clock() for _ in range(9)))
    streams = {name: {'xml': inlets[name][3], 't': [], 'values': []} for name in names}
    while inlets:
        time.sleep(0.01)
        for name, (inlet, count, text, _) in list(inlets.items()):
            values, error = ((c.c_char_p if text else D) * count)(), c.c_int()
            pull = lib.lsl_pull_sample_str if text else lib.lsl_pull_sample_d
            while stamp := pull(inlet, values, count, D(0), c.byref(error)):
                streams[name]['t'].append(1000 * (stamp + to_utc))
                streams[name]['values'].append([v.decode() if text else v if v == v else None for v in values])
            if error.value:
                del inlets[name]
    print(json.dumps(streams))
