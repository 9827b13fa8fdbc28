--
-- PostgreSQL database dump
--


-- Dumped from database version 15.18 (Debian 15.18-0+deb12u1)
-- Dumped by pg_dump version 15.18 (Debian 15.18-0+deb12u1)

SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;

SET default_tablespace = '';

SET default_table_access_method = heap;

--
-- Name: clock_step; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.clock_step (
    stream bigint NOT NULL,
    seq bigint NOT NULL,
    first_sample bigint NOT NULL,
    step_ms bigint NOT NULL
);


--
-- Name: device; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.device (
    name text NOT NULL,
    first_heard bigint NOT NULL,
    heard bigint NOT NULL,
    status text,
    health text
);


--
-- Name: erased; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.erased (
    name_sha256 text NOT NULL
);


--
-- Name: event; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.event (
    stream bigint NOT NULL,
    seq bigint NOT NULL,
    first_sample bigint NOT NULL,
    t bigint NOT NULL,
    aged_from bigint NOT NULL,
    body text NOT NULL,
    kind text NOT NULL
);


--
-- Name: feature; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.feature (
    stream bigint NOT NULL,
    seq bigint NOT NULL,
    first_sample bigint NOT NULL,
    t bigint NOT NULL,
    aged_from bigint NOT NULL,
    body bytea NOT NULL
);


--
-- Name: flyway_schema_history; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.flyway_schema_history (
    installed_rank integer NOT NULL,
    version character varying(50),
    description character varying(200) NOT NULL,
    type character varying(20) NOT NULL,
    script character varying(1000) NOT NULL,
    checksum integer,
    installed_by character varying(100) NOT NULL,
    installed_on timestamp without time zone DEFAULT now() NOT NULL,
    execution_time integer NOT NULL,
    success boolean NOT NULL
);


--
-- Name: frame; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.frame (
    stream bigint NOT NULL,
    seq bigint NOT NULL,
    first_sample bigint NOT NULL,
    t bigint NOT NULL,
    aged_from bigint NOT NULL,
    body bytea NOT NULL
);


--
-- Name: store; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.store (
    id text NOT NULL
);


--
-- Name: stream; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.stream (
    id bigint NOT NULL,
    device text NOT NULL,
    name text NOT NULL,
    meta text,
    begun integer DEFAULT 0 NOT NULL
);


--
-- Name: stream_id_seq; Type: SEQUENCE; Schema: public; Owner: -
--

CREATE SEQUENCE public.stream_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;


--
-- Name: stream_id_seq; Type: SEQUENCE OWNED BY; Schema: public; Owner: -
--

ALTER SEQUENCE public.stream_id_seq OWNED BY public.stream.id;


--
-- Name: summary; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.summary (
    stream bigint NOT NULL,
    seq bigint NOT NULL,
    first_sample bigint NOT NULL,
    t bigint NOT NULL,
    channel text NOT NULL,
    cause text NOT NULL,
    duration_s double precision,
    usable_s double precision,
    dominant_hz double precision,
    dominant_hz_low double precision,
    dominant_hz_high double precision,
    alpha_uv2 double precision,
    alpha_uv2_low double precision,
    alpha_uv2_high double precision,
    alpha_rel double precision,
    alpha_rel_low double precision,
    alpha_rel_high double precision,
    theta_alpha_ratio double precision,
    theta_alpha_ratio_low double precision,
    theta_alpha_ratio_high double precision,
    aperiodic_exponent double precision,
    aperiodic_exponent_low double precision,
    aperiodic_exponent_high double precision,
    asymmetry double precision,
    asymmetry_low double precision,
    asymmetry_high double precision,
    alpha_reactivity double precision,
    alpha_reactivity_low double precision,
    alpha_reactivity_high double precision
);


--
-- Name: tally; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.tally (
    stream bigint NOT NULL,
    topic text NOT NULL,
    received bigint NOT NULL,
    first_seq bigint NOT NULL,
    first_sample bigint NOT NULL,
    first_t bigint NOT NULL,
    last_seq bigint NOT NULL,
    last_sample bigint NOT NULL,
    last_t bigint NOT NULL,
    heard bigint NOT NULL,
    expired_below bigint DEFAULT 0 NOT NULL
);


--
-- Name: stream id; Type: DEFAULT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.stream ALTER COLUMN id SET DEFAULT nextval('public.stream_id_seq'::regclass);


--
-- Data for Name: clock_step; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: device; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.device VALUES ('released', 1798192036517, 1798192056549, '{"v":1,"state":"stopped","detail":"the program has ended"}', '{"v":1,"stream":"9a641bc641303fb0","t":1798192056502,"state":"online","clock_synced":false,"measured_rate":null,"uptime_s":15,"samples":42116,"samples_lost":70,"gaps":2,"recoveries":0,"processing_ms_mean":5.69,"processing_ms_max":9.316,"processing_load":null,"heap_mb":10.8,"resident_mb":86.5,"soc_temp_c":null,"front_end":{"chip1_lost_samples":0,"chip1_bad_frames":0,"chip1_stray_edges":0,"chip1_predicted_reads":0,"chip1_register_retries":0},"worn":false,"broker_connected":true,"broker_tells_refusals":true,"broker_reconnects":0,"waiting_messages":0,"waiting_s":0,"spool_bytes":0,"dropped_frames":0,"dropped_features":0,"dropped_events":0,"spool_damaged_bytes":0}');


--
-- Data for Name: erased; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: event; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.event VALUES (1, 0, 0, 1798192034197, 1798192036823, '{"v":1,"stream":"9336eb73a99d6995","seq":0,"first_sample":0,"t":1798192034197,"clock_synced":false,"kind":"muscle_tone","channel":"O1","samples":25,"corrected":true}', 'muscle_tone');
INSERT INTO public.event VALUES (1, 1, 0, 1798192034197, 1798192036823, '{"v":1,"stream":"9336eb73a99d6995","seq":1,"first_sample":0,"t":1798192034197,"clock_synced":false,"kind":"muscle_tone","channel":"O2","samples":25,"corrected":true}', 'muscle_tone');
INSERT INTO public.event VALUES (2, 0, 0, 1798191970386, 1798192036822, '{"v":1,"stream":"95724caa8ece4dce","seq":0,"first_sample":0,"t":1798191970386,"clock_synced":false,"kind":"muscle_tone","channel":"O1","samples":324,"corrected":false}', 'muscle_tone');
INSERT INTO public.event VALUES (5, 0, 0, 1798192039339, 1798192042689, '{"v":1,"stream":"bf972670a1cdb30f","seq":0,"first_sample":0,"t":1798192039339,"clock_synced":false,"kind":"muscle_tone","channel":"O1","samples":324,"corrected":false}', 'muscle_tone');
INSERT INTO public.event VALUES (5, 1, 1649, 1798192045935, 1798192042744, '{"v":1,"stream":"bf972670a1cdb30f","seq":1,"first_sample":1649,"t":1798192045935,"clock_synced":false,"kind":"spike","channel":"O2","samples":25,"corrected":true}', 'spike');
INSERT INTO public.event VALUES (5, 2, 1660, 1798192045979, 1798192042744, '{"v":1,"stream":"bf972670a1cdb30f","seq":2,"first_sample":1660,"t":1798192045979,"clock_synced":false,"kind":"blink","channel":"O2","samples":16,"corrected":true}', 'blink');
INSERT INTO public.event VALUES (5, 3, 1644, 1798192045915, 1798192042760, '{"v":1,"stream":"bf972670a1cdb30f","seq":3,"first_sample":1644,"t":1798192045915,"clock_synced":false,"kind":"blink","channel":"O1","samples":40,"corrected":true}', 'blink');
INSERT INTO public.event VALUES (5, 4, 250, 1798192040339, 1798192042851, '{"v":1,"stream":"bf972670a1cdb30f","seq":4,"first_sample":250,"t":1798192040339,"clock_synced":false,"kind":"wear_start"}', 'wear_start');
INSERT INTO public.event VALUES (5, 5, 2364, 1798192048795, 1798192043131, '{"v":1,"stream":"bf972670a1cdb30f","seq":5,"first_sample":2364,"t":1798192048795,"clock_synced":false,"kind":"blink","channel":"O1","samples":32,"corrected":true}', 'blink');
INSERT INTO public.event VALUES (5, 6, 2364, 1798192048795, 1798192043131, '{"v":1,"stream":"bf972670a1cdb30f","seq":6,"first_sample":2364,"t":1798192048795,"clock_synced":false,"kind":"blink","channel":"O2","samples":32,"corrected":true}', 'blink');
INSERT INTO public.event VALUES (5, 7, 1590, 1798192045699, 1798192043333, '{"v":1,"stream":"bf972670a1cdb30f","seq":7,"first_sample":1590,"t":1798192045699,"clock_synced":false,"kind":"corrected","channel":"O2","samples":1274,"corrected":true}', 'corrected');
INSERT INTO public.event VALUES (5, 8, 1590, 1798192045699, 1798192043400, '{"v":1,"stream":"bf972670a1cdb30f","seq":8,"first_sample":1590,"t":1798192045699,"clock_synced":false,"kind":"corrected","channel":"O1","samples":1322,"corrected":true}', 'corrected');
INSERT INTO public.event VALUES (5, 9, 5740, 1798192062299, 1798192044097, '{"v":1,"stream":"bf972670a1cdb30f","seq":9,"first_sample":5740,"t":1798192062299,"clock_synced":false,"kind":"blink","channel":"O2","samples":24,"corrected":true}', 'blink');
INSERT INTO public.event VALUES (5, 10, 5732, 1798192062267, 1798192044105, '{"v":1,"stream":"bf972670a1cdb30f","seq":10,"first_sample":5732,"t":1798192062267,"clock_synced":false,"kind":"blink","channel":"O1","samples":40,"corrected":true}', 'blink');
INSERT INTO public.event VALUES (5, 11, 5616, 1798192061803, 1798192044219, '{"v":1,"stream":"bf972670a1cdb30f","seq":11,"first_sample":5616,"t":1798192061803,"clock_synced":false,"kind":"corrected","channel":"O1","samples":356,"corrected":true}', 'corrected');
INSERT INTO public.event VALUES (5, 12, 5972, 1798192063227, 1798192044219, '{"v":1,"stream":"bf972670a1cdb30f","seq":12,"first_sample":5972,"t":1798192063227,"clock_synced":false,"kind":"spike","channel":"O1","samples":192,"corrected":true}', 'spike');
INSERT INTO public.event VALUES (5, 13, 5608, 1798192061771, 1798192044307, '{"v":1,"stream":"bf972670a1cdb30f","seq":13,"first_sample":5608,"t":1798192061771,"clock_synced":false,"kind":"corrected","channel":"O2","samples":729,"corrected":true}', 'corrected');
INSERT INTO public.event VALUES (5, 14, 6164, 1798192063995, 1798192044344, '{"v":1,"stream":"bf972670a1cdb30f","seq":14,"first_sample":6164,"t":1798192063995,"clock_synced":false,"kind":"corrected","channel":"O1","samples":180,"corrected":true}', 'corrected');
INSERT INTO public.event VALUES (5, 15, 6828, 1798192066651, 1798192044506, '{"v":1,"stream":"bf972670a1cdb30f","seq":15,"first_sample":6828,"t":1798192066651,"clock_synced":false,"kind":"blink","channel":"O1","samples":32,"corrected":true}', 'blink');
INSERT INTO public.event VALUES (5, 16, 6828, 1798192066651, 1798192044537, '{"v":1,"stream":"bf972670a1cdb30f","seq":16,"first_sample":6828,"t":1798192066651,"clock_synced":false,"kind":"blink","channel":"O2","samples":32,"corrected":true}', 'blink');
INSERT INTO public.event VALUES (5, 17, 6720, 1798192066219, 1798192044678, '{"v":1,"stream":"bf972670a1cdb30f","seq":17,"first_sample":6720,"t":1798192066219,"clock_synced":false,"kind":"corrected","channel":"O1","samples":688,"corrected":true}', 'corrected');
INSERT INTO public.event VALUES (5, 18, 6712, 1798192066187, 1798192044678, '{"v":1,"stream":"bf972670a1cdb30f","seq":18,"first_sample":6712,"t":1798192066187,"clock_synced":false,"kind":"corrected","channel":"O2","samples":696,"corrected":true}', 'corrected');
INSERT INTO public.event VALUES (5, 19, 10000, 1798192079339, 1798192045220, '{"v":1,"stream":"bf972670a1cdb30f","seq":19,"first_sample":10000,"t":1798192079339,"clock_synced":false,"kind":"movement","channel":"O2","samples":47,"corrected":false}', 'movement');
INSERT INTO public.event VALUES (5, 20, 10000, 1798192079339, 1798192045264, '{"v":1,"stream":"bf972670a1cdb30f","seq":20,"first_sample":10000,"t":1798192079339,"clock_synced":false,"kind":"movement","channel":"O1","samples":49,"corrected":false}', 'movement');
INSERT INTO public.event VALUES (5, 21, 10500, 1798192081339, 1798192045384, '{"v":1,"stream":"bf972670a1cdb30f","seq":21,"first_sample":10500,"t":1798192081339,"clock_synced":false,"kind":"no_eeg","channel":"O1","ongoing":true}', 'no_eeg');
INSERT INTO public.event VALUES (5, 22, 10500, 1798192081339, 1798192045385, '{"v":1,"stream":"bf972670a1cdb30f","seq":22,"first_sample":10500,"t":1798192081339,"clock_synced":false,"kind":"no_eeg","channel":"O2","ongoing":true}', 'no_eeg');
INSERT INTO public.event VALUES (5, 23, 10048, 1798192079531, 1798192045436, '{"v":1,"stream":"bf972670a1cdb30f","seq":23,"first_sample":10048,"t":1798192079531,"clock_synced":false,"kind":"corrected","channel":"O2","samples":776,"corrected":true}', 'corrected');
INSERT INTO public.event VALUES (5, 24, 10056, 1798192079563, 1798192045481, '{"v":1,"stream":"bf972670a1cdb30f","seq":24,"first_sample":10056,"t":1798192079563,"clock_synced":false,"kind":"corrected","channel":"O1","samples":800,"corrected":true}', 'corrected');
INSERT INTO public.event VALUES (5, 25, 10250, 1798192080339, 1798192045783, '{"v":1,"stream":"bf972670a1cdb30f","seq":25,"first_sample":10250,"t":1798192080339,"clock_synced":false,"kind":"wear_end","duration_s":40}', 'wear_end');
INSERT INTO public.event VALUES (5, 54, 19951, 1798192119143, 1798192047784, '{"v":1,"stream":"bf972670a1cdb30f","seq":54,"first_sample":19951,"t":1798192119143,"clock_synced":false,"kind":"corrected","channel":"O1","samples":704,"corrected":true}', 'corrected');
INSERT INTO public.event VALUES (5, 55, 19952, 1798192119147, 1798192047784, '{"v":1,"stream":"bf972670a1cdb30f","seq":55,"first_sample":19952,"t":1798192119147,"clock_synced":false,"kind":"corrected","channel":"O2","samples":703,"corrected":true}', 'corrected');
INSERT INTO public.event VALUES (5, 56, 20940, 1798192123099, 1798192047784, '{"v":1,"stream":"bf972670a1cdb30f","seq":56,"first_sample":20940,"t":1798192123099,"clock_synced":false,"kind":"blink","channel":"O1","samples":40,"corrected":true}', 'blink');
INSERT INTO public.event VALUES (5, 57, 20940, 1798192123099, 1798192047784, '{"v":1,"stream":"bf972670a1cdb30f","seq":57,"first_sample":20940,"t":1798192123099,"clock_synced":false,"kind":"blink","channel":"O2","samples":40,"corrected":true}', 'blink');
INSERT INTO public.event VALUES (5, 26, 250, 1798192040339, 1798192046124, '{"v":1,"stream":"bf972670a1cdb30f","seq":26,"first_sample":250,"t":1798192040339,"clock_synced":false,"kind":"summary","duration_s":40,"cause":"wear_end","asymmetry":0.061018,"asymmetry_ci":[-0.10009,0.22213],"channels":[{"name":"O1","usable_s":33,"alpha_uv2":15.961,"alpha_uv2_ci":[5.1449,49.514],"alpha_rel":0.28251,"alpha_rel_ci":[0.11447,0.54532],"bands_uv2":{"delta":29.571,"theta":9.1021,"alpha":15.961,"beta":6.5168,"gamma":1.7431},"bands_uv2_ci":{"delta":[25.88,33.788],"theta":[6.6336,12.489],"alpha":[5.1449,49.514],"beta":[5.5139,7.7021],"gamma":[1.4548,2.0885]},"dominant_hz":10.075,"dominant_hz_ci":[10.039,10.11],"aperiodic_exponent":1.3536,"aperiodic_exponent_ci":[1.0833,1.6239],"theta_alpha_ratio":0.51116,"theta_alpha_ratio_ci":[0.14777,1.7682]},{"name":"O2","usable_s":32,"alpha_uv2":17.24,"alpha_uv2_ci":[6.0603,49.041],"alpha_rel":0.29057,"alpha_rel_ci":[0.13778,0.51215],"bands_uv2":{"delta":31.766,"theta":9.9926,"alpha":17.24,"beta":6.6661,"gamma":1.6164},"bands_uv2_ci":{"delta":[20.66,48.843],"theta":[8.9079,11.209],"alpha":[6.0603,49.041],"beta":[5.2553,8.4557],"gamma":[1.2416,2.1044]},"dominant_hz":10.026,"dominant_hz_ci":[9.7845,10.268],"aperiodic_exponent":1.4594,"aperiodic_exponent_ci":[1.0845,1.8343],"theta_alpha_ratio":0.52962,"theta_alpha_ratio_ci":[0.16026,1.7502]}]}', 'summary');
INSERT INTO public.event VALUES (5, 27, 11856, 1798192086763, 1798192046292, '{"v":1,"stream":"bf972670a1cdb30f","seq":27,"first_sample":11856,"t":1798192086763,"clock_synced":false,"kind":"corrected","channel":"O2","samples":1639,"corrected":true}', 'corrected');
INSERT INTO public.event VALUES (5, 28, 11863, 1798192086791, 1798192046292, '{"v":1,"stream":"bf972670a1cdb30f","seq":28,"first_sample":11863,"t":1798192086791,"clock_synced":false,"kind":"corrected","channel":"O1","samples":1641,"corrected":true}', 'corrected');
INSERT INTO public.event VALUES (5, 29, 13742, 1798192094307, 1798192046352, '{"v":1,"stream":"bf972670a1cdb30f","seq":29,"first_sample":13742,"t":1798192094307,"clock_synced":false,"kind":"spike","channel":"O2","samples":93,"corrected":true}', 'spike');
INSERT INTO public.event VALUES (5, 30, 13750, 1798192094339, 1798192046375, '{"v":1,"stream":"bf972670a1cdb30f","seq":30,"first_sample":13750,"t":1798192094339,"clock_synced":false,"kind":"movement","channel":"O1","samples":49,"corrected":false}', 'movement');
INSERT INTO public.event VALUES (5, 31, 13835, 1798192094679, 1798192046376, '{"v":1,"stream":"bf972670a1cdb30f","seq":31,"first_sample":13835,"t":1798192094679,"clock_synced":false,"kind":"muscle","channel":"O2","samples":5,"corrected":false}', 'muscle');
INSERT INTO public.event VALUES (5, 32, 13768, 1798192094411, 1798192046424, '{"v":1,"stream":"bf972670a1cdb30f","seq":32,"first_sample":13768,"t":1798192094411,"clock_synced":false,"kind":"movement","channel":"O2","ongoing":true}', 'movement');
INSERT INTO public.event VALUES (5, 33, 13840, 1798192094699, 1798192046424, '{"v":1,"stream":"bf972670a1cdb30f","seq":33,"first_sample":13840,"t":1798192094699,"clock_synced":false,"kind":"mains","channel":"O2","samples":126,"corrected":false}', 'mains');
INSERT INTO public.event VALUES (5, 34, 10500, 1798192081339, 1798192046496, '{"v":1,"stream":"bf972670a1cdb30f","seq":34,"first_sample":10500,"t":1798192081339,"clock_synced":false,"kind":"no_eeg","channel":"O1","samples":3750,"corrected":false}', 'no_eeg');
INSERT INTO public.event VALUES (5, 35, 10500, 1798192081339, 1798192046496, '{"v":1,"stream":"bf972670a1cdb30f","seq":35,"first_sample":10500,"t":1798192081339,"clock_synced":false,"kind":"no_eeg","channel":"O2","samples":3750,"corrected":false}', 'no_eeg');
INSERT INTO public.event VALUES (5, 36, 14404, 1798192096955, 1798192046496, '{"v":1,"stream":"bf972670a1cdb30f","seq":36,"first_sample":14404,"t":1798192096955,"clock_synced":false,"kind":"blink","channel":"O1","samples":24,"corrected":true}', 'blink');
INSERT INTO public.event VALUES (5, 37, 13768, 1798192094411, 1798192046556, '{"v":1,"stream":"bf972670a1cdb30f","seq":37,"first_sample":13768,"t":1798192094411,"clock_synced":false,"kind":"movement","channel":"O2","samples":751,"corrected":false}', 'movement');
INSERT INTO public.event VALUES (5, 38, 14256, 1798192096363, 1798192046641, '{"v":1,"stream":"bf972670a1cdb30f","seq":38,"first_sample":14256,"t":1798192096363,"clock_synced":false,"kind":"corrected","channel":"O2","samples":496,"corrected":true}', 'corrected');
INSERT INTO public.event VALUES (5, 39, 13800, 1798192094539, 1798192046692, '{"v":1,"stream":"bf972670a1cdb30f","seq":39,"first_sample":13800,"t":1798192094539,"clock_synced":false,"kind":"corrected","channel":"O1","samples":1720,"corrected":true}', 'corrected');
INSERT INTO public.event VALUES (5, 40, 14250, 1798192096339, 1798192046692, '{"v":1,"stream":"bf972670a1cdb30f","seq":40,"first_sample":14250,"t":1798192096339,"clock_synced":false,"kind":"wear_start"}', 'wear_start');
INSERT INTO public.event VALUES (5, 41, 16156, 1798192103963, 1798192046835, '{"v":1,"stream":"bf972670a1cdb30f","seq":41,"first_sample":16156,"t":1798192103963,"clock_synced":false,"kind":"blink","channel":"O1","samples":16,"corrected":true}', 'blink');
INSERT INTO public.event VALUES (5, 42, 16148, 1798192103931, 1798192046856, '{"v":1,"stream":"bf972670a1cdb30f","seq":42,"first_sample":16148,"t":1798192103931,"clock_synced":false,"kind":"blink","channel":"O2","samples":24,"corrected":true}', 'blink');
INSERT INTO public.event VALUES (5, 43, 16159, 1798192103975, 1798192046908, '{"v":1,"stream":"bf972670a1cdb30f","seq":43,"first_sample":16159,"t":1798192103975,"clock_synced":false,"kind":"movement","channel":"O2","samples":70,"corrected":false}', 'movement');
INSERT INTO public.event VALUES (5, 44, 16134, 1798192103875, 1798192046908, '{"v":1,"stream":"bf972670a1cdb30f","seq":44,"first_sample":16134,"t":1798192103875,"clock_synced":false,"kind":"movement","channel":"O1","samples":106,"corrected":false}', 'movement');
INSERT INTO public.event VALUES (5, 45, 16136, 1798192103883, 1798192046968, '{"v":1,"stream":"bf972670a1cdb30f","seq":45,"first_sample":16136,"t":1798192103883,"clock_synced":false,"kind":"corrected","channel":"O2","samples":568,"corrected":true}', 'corrected');
INSERT INTO public.event VALUES (5, 46, 16144, 1798192103915, 1798192046993, '{"v":1,"stream":"bf972670a1cdb30f","seq":46,"first_sample":16144,"t":1798192103915,"clock_synced":false,"kind":"corrected","channel":"O1","samples":624,"corrected":true}', 'corrected');
INSERT INTO public.event VALUES (5, 47, 17164, 1798192107995, 1798192047064, '{"v":1,"stream":"bf972670a1cdb30f","seq":47,"first_sample":17164,"t":1798192107995,"clock_synced":false,"kind":"blink","channel":"O1","samples":40,"corrected":true}', 'blink');
INSERT INTO public.event VALUES (5, 48, 17164, 1798192107995, 1798192047064, '{"v":1,"stream":"bf972670a1cdb30f","seq":48,"first_sample":17164,"t":1798192107995,"clock_synced":false,"kind":"blink","channel":"O2","samples":40,"corrected":true}', 'blink');
INSERT INTO public.event VALUES (5, 49, 17080, 1798192107659, 1798192047165, '{"v":1,"stream":"bf972670a1cdb30f","seq":49,"first_sample":17080,"t":1798192107659,"clock_synced":false,"kind":"corrected","channel":"O1","samples":648,"corrected":true}', 'corrected');
INSERT INTO public.event VALUES (5, 50, 17016, 1798192107403, 1798192047165, '{"v":1,"stream":"bf972670a1cdb30f","seq":50,"first_sample":17016,"t":1798192107403,"clock_synced":false,"kind":"corrected","channel":"O2","samples":712,"corrected":true}', 'corrected');
INSERT INTO public.event VALUES (5, 51, 20084, 1798192119675, 1798192047567, '{"v":1,"stream":"bf972670a1cdb30f","seq":51,"first_sample":20084,"t":1798192119675,"clock_synced":false,"kind":"blink","channel":"O1","samples":40,"corrected":true}', 'blink');
INSERT INTO public.event VALUES (5, 52, 20084, 1798192119675, 1798192047567, '{"v":1,"stream":"bf972670a1cdb30f","seq":52,"first_sample":20084,"t":1798192119675,"clock_synced":false,"kind":"blink","channel":"O2","samples":40,"corrected":true}', 'blink');
INSERT INTO public.event VALUES (5, 53, 21326, 1798192124643, 1798192047687, '{"v":1,"stream":"bf972670a1cdb30f","seq":53,"first_sample":21326,"t":1798192124643,"clock_synced":false,"kind":"marker","text":"tea, with milk"}', 'marker');
INSERT INTO public.event VALUES (5, 58, 22153, 1798192127951, 1798192047968, '{"v":1,"stream":"bf972670a1cdb30f","seq":58,"first_sample":22153,"t":1798192127951,"clock_synced":false,"kind":"rest","phase":"waiting"}', 'rest');
INSERT INTO public.event VALUES (5, 59, 21660, 1798192125979, 1798192048083, '{"v":1,"stream":"bf972670a1cdb30f","seq":59,"first_sample":21660,"t":1798192125979,"clock_synced":false,"kind":"blink","channel":"O1","samples":40,"corrected":true}', 'blink');
INSERT INTO public.event VALUES (5, 60, 21668, 1798192126011, 1798192048084, '{"v":1,"stream":"bf972670a1cdb30f","seq":60,"first_sample":21668,"t":1798192126011,"clock_synced":false,"kind":"blink","channel":"O2","samples":32,"corrected":true}', 'blink');
INSERT INTO public.event VALUES (5, 61, 20848, 1798192122731, 1798192048295, '{"v":1,"stream":"bf972670a1cdb30f","seq":61,"first_sample":20848,"t":1798192122731,"clock_synced":false,"kind":"corrected","channel":"O1","samples":1357,"corrected":true}', 'corrected');
INSERT INTO public.event VALUES (5, 62, 20851, 1798192122743, 1798192048295, '{"v":1,"stream":"bf972670a1cdb30f","seq":62,"first_sample":20851,"t":1798192122743,"clock_synced":false,"kind":"corrected","channel":"O2","samples":1354,"corrected":true}', 'corrected');
INSERT INTO public.event VALUES (5, 63, 23466, 1798192133203, 1798192048461, '{"v":1,"stream":"bf972670a1cdb30f","seq":63,"first_sample":23466,"t":1798192133203,"clock_synced":false,"kind":"rest","phase":"eyes_open","duration_s":15}', 'rest');
INSERT INTO public.event VALUES (5, 64, 25372, 1798192140827, 1798192049521, '{"v":1,"stream":"bf972670a1cdb30f","seq":64,"first_sample":25372,"t":1798192140827,"clock_synced":false,"kind":"blink","channel":"O1","samples":40,"corrected":true}', 'blink');
INSERT INTO public.event VALUES (5, 65, 25372, 1798192140827, 1798192049525, '{"v":1,"stream":"bf972670a1cdb30f","seq":65,"first_sample":25372,"t":1798192140827,"clock_synced":false,"kind":"blink","channel":"O2","samples":40,"corrected":true}', 'blink');
INSERT INTO public.event VALUES (5, 66, 25988, 1798192143291, 1798192049746, '{"v":1,"stream":"bf972670a1cdb30f","seq":66,"first_sample":25988,"t":1798192143291,"clock_synced":false,"kind":"blink","channel":"O1","samples":32,"corrected":true}', 'blink');
INSERT INTO public.event VALUES (5, 67, 25988, 1798192143291, 1798192049747, '{"v":1,"stream":"bf972670a1cdb30f","seq":67,"first_sample":25988,"t":1798192143291,"clock_synced":false,"kind":"blink","channel":"O2","samples":32,"corrected":true}', 'blink');
INSERT INTO public.event VALUES (5, 68, 26388, 1798192144891, 1798192049917, '{"v":1,"stream":"bf972670a1cdb30f","seq":68,"first_sample":26388,"t":1798192144891,"clock_synced":false,"kind":"blink","channel":"O1","samples":32,"corrected":true}', 'blink');
INSERT INTO public.event VALUES (5, 69, 26388, 1798192144891, 1798192049917, '{"v":1,"stream":"bf972670a1cdb30f","seq":69,"first_sample":26388,"t":1798192144891,"clock_synced":false,"kind":"blink","channel":"O2","samples":32,"corrected":true}', 'blink');
INSERT INTO public.event VALUES (5, 70, 27216, 1798192148203, 1798192050046, '{"v":1,"stream":"bf972670a1cdb30f","seq":70,"first_sample":27216,"t":1798192148203,"clock_synced":false,"kind":"rest","phase":"eyes_open","duration_s":10,"extended":true}', 'rest');
INSERT INTO public.event VALUES (5, 71, 26956, 1798192147163, 1798192050164, '{"v":1,"stream":"bf972670a1cdb30f","seq":71,"first_sample":26956,"t":1798192147163,"clock_synced":false,"kind":"blink","channel":"O1","samples":40,"corrected":true}', 'blink');
INSERT INTO public.event VALUES (5, 72, 26956, 1798192147163, 1798192050164, '{"v":1,"stream":"bf972670a1cdb30f","seq":72,"first_sample":26956,"t":1798192147163,"clock_synced":false,"kind":"blink","channel":"O2","samples":40,"corrected":true}', 'blink');
INSERT INTO public.event VALUES (5, 73, 25216, 1798192140203, 1798192050432, '{"v":1,"stream":"bf972670a1cdb30f","seq":73,"first_sample":25216,"t":1798192140203,"clock_synced":false,"kind":"corrected","channel":"O1","samples":2315,"corrected":true}', 'corrected');
INSERT INTO public.event VALUES (5, 74, 25216, 1798192140203, 1798192050433, '{"v":1,"stream":"bf972670a1cdb30f","seq":74,"first_sample":25216,"t":1798192140203,"clock_synced":false,"kind":"corrected","channel":"O2","samples":2315,"corrected":true}', 'corrected');
INSERT INTO public.event VALUES (5, 75, 29820, 1798192158619, 1798192051012, '{"v":1,"stream":"bf972670a1cdb30f","seq":75,"first_sample":29820,"t":1798192158619,"clock_synced":false,"kind":"rest","phase":"eyes_closed","duration_s":15}', 'rest');
INSERT INTO public.event VALUES (5, 76, 30380, 1798192160859, 1798192051568, '{"v":1,"stream":"bf972670a1cdb30f","seq":76,"first_sample":30380,"t":1798192160859,"clock_synced":false,"kind":"blink","channel":"O1","samples":32,"corrected":true}', 'blink');
INSERT INTO public.event VALUES (5, 77, 30380, 1798192160859, 1798192051568, '{"v":1,"stream":"bf972670a1cdb30f","seq":77,"first_sample":30380,"t":1798192160859,"clock_synced":false,"kind":"blink","channel":"O2","samples":32,"corrected":true}', 'blink');
INSERT INTO public.event VALUES (5, 78, 30264, 1798192160395, 1798192051884, '{"v":1,"stream":"bf972670a1cdb30f","seq":78,"first_sample":30264,"t":1798192160395,"clock_synced":false,"kind":"corrected","channel":"O1","samples":841,"corrected":true}', 'corrected');
INSERT INTO public.event VALUES (5, 79, 30272, 1798192160427, 1798192051884, '{"v":1,"stream":"bf972670a1cdb30f","seq":79,"first_sample":30272,"t":1798192160427,"clock_synced":false,"kind":"corrected","channel":"O2","samples":833,"corrected":true}', 'corrected');
INSERT INTO public.event VALUES (5, 80, 31500, 1798192165339, 1798192052013, '{"v":1,"stream":"bf972670a1cdb30f","seq":80,"first_sample":31500,"t":1798192165339,"clock_synced":false,"kind":"blink","channel":"O1","samples":40,"corrected":true}', 'blink');
INSERT INTO public.event VALUES (5, 81, 31500, 1798192165339, 1798192052013, '{"v":1,"stream":"bf972670a1cdb30f","seq":81,"first_sample":31500,"t":1798192165339,"clock_synced":false,"kind":"blink","channel":"O2","samples":40,"corrected":true}', 'blink');
INSERT INTO public.event VALUES (5, 82, 32028, 1798192167451, 1798192052156, '{"v":1,"stream":"bf972670a1cdb30f","seq":82,"first_sample":32028,"t":1798192167451,"clock_synced":false,"kind":"blink","channel":"O1","samples":32,"corrected":true}', 'blink');
INSERT INTO public.event VALUES (5, 83, 32028, 1798192167451, 1798192052156, '{"v":1,"stream":"bf972670a1cdb30f","seq":83,"first_sample":32028,"t":1798192167451,"clock_synced":false,"kind":"blink","channel":"O2","samples":32,"corrected":true}', 'blink');
INSERT INTO public.event VALUES (5, 84, 31386, 1798192164883, 1798192052437, '{"v":1,"stream":"bf972670a1cdb30f","seq":84,"first_sample":31386,"t":1798192164883,"clock_synced":false,"kind":"corrected","channel":"O1","samples":1232,"corrected":true}', 'corrected');
INSERT INTO public.event VALUES (5, 85, 31386, 1798192164883, 1798192052437, '{"v":1,"stream":"bf972670a1cdb30f","seq":85,"first_sample":31386,"t":1798192164883,"clock_synced":false,"kind":"corrected","channel":"O2","samples":1232,"corrected":true}', 'corrected');
INSERT INTO public.event VALUES (5, 86, 33570, 1798192173619, 1798192052536, '{"v":1,"stream":"bf972670a1cdb30f","seq":86,"first_sample":33570,"t":1798192173619,"clock_synced":false,"kind":"rest","phase":"eyes_closed","duration_s":10,"extended":true}', 'rest');
INSERT INTO public.event VALUES (7, 1, 0, 1798192207671, 1798192056549, '{"v":1,"stream":"9a641bc641303fb0","seq":1,"first_sample":0,"t":1798192207671,"clock_synced":false,"kind":"muscle_tone","channel":"O2","samples":340,"corrected":false}', 'muscle_tone');
INSERT INTO public.event VALUES (5, 87, 23466, 1798192133203, 1798192053592, '{"v":1,"stream":"bf972670a1cdb30f","seq":87,"first_sample":23466,"t":1798192133203,"clock_synced":false,"kind":"summary","duration_s":50.4,"cause":"rest","asymmetry":0.078875,"asymmetry_ci":[-0.13512,0.29287],"channels":[{"name":"O1","usable_s":17,"alpha_uv2":10.447,"alpha_uv2_ci":[4.2383,25.75],"alpha_rel":0.18552,"alpha_rel_ci":[0.12378,0.26862],"bands_uv2":{"delta":37.845,"theta":9.7134,"alpha":10.447,"beta":6.0032,"gamma":1.8751},"bands_uv2_ci":{"delta":[25.291,56.632],"theta":[5.7092,16.526],"alpha":[4.2383,25.75],"beta":[5.5844,6.4535],"gamma":[1.536,2.2891]},"dominant_hz":10.289,"dominant_hz_ci":[10.044,10.533],"aperiodic_exponent":1.66,"aperiodic_exponent_ci":[1.386,1.934],"theta_alpha_ratio":0.84134,"theta_alpha_ratio_ci":[0.44681,1.5842],"alpha_reactivity":0.94087,"alpha_reactivity_ci":[0.20398,4.3399]},{"name":"O2","usable_s":18,"alpha_uv2":11.029,"alpha_uv2_ci":[4.7164,25.792],"alpha_rel":0.24225,"alpha_rel_ci":[0.13365,0.39852],"bands_uv2":{"delta":24.929,"theta":7.9704,"alpha":11.029,"beta":6.0668,"gamma":1.9553},"bands_uv2_ci":{"delta":[12.175,51.042],"theta":[4.7942,13.251],"alpha":[4.7164,25.792],"beta":[4.5895,8.0197],"gamma":[1.669,2.2906]},"dominant_hz":10.278,"dominant_hz_ci":[10.086,10.47],"aperiodic_exponent":1.358,"aperiodic_exponent_ci":[0.95126,1.7647],"theta_alpha_ratio":0.64203,"theta_alpha_ratio_ci":[0.34326,1.2009],"alpha_reactivity":0.93263,"alpha_reactivity_ci":[0.25311,3.4365]}]}', 'summary');
INSERT INTO public.event VALUES (5, 88, 36083, 1798192183671, 1798192053648, '{"v":1,"stream":"bf972670a1cdb30f","seq":88,"first_sample":36083,"t":1798192183671,"clock_synced":false,"kind":"rest","phase":"done"}', 'rest');
INSERT INTO public.event VALUES (5, 89, 36284, 1798192184475, 1798192053880, '{"v":1,"stream":"bf972670a1cdb30f","seq":89,"first_sample":36284,"t":1798192184475,"clock_synced":false,"kind":"blink","channel":"O1","samples":32,"corrected":true}', 'blink');
INSERT INTO public.event VALUES (5, 90, 36284, 1798192184475, 1798192053880, '{"v":1,"stream":"bf972670a1cdb30f","seq":90,"first_sample":36284,"t":1798192184475,"clock_synced":false,"kind":"blink","channel":"O2","samples":40,"corrected":true}', 'blink');
INSERT INTO public.event VALUES (5, 91, 36154, 1798192183955, 1798192054162, '{"v":1,"stream":"bf972670a1cdb30f","seq":91,"first_sample":36154,"t":1798192183955,"clock_synced":false,"kind":"corrected","channel":"O1","samples":761,"corrected":true}', 'corrected');
INSERT INTO public.event VALUES (5, 92, 36155, 1798192183959, 1798192054171, '{"v":1,"stream":"bf972670a1cdb30f","seq":92,"first_sample":36155,"t":1798192183959,"clock_synced":false,"kind":"corrected","channel":"O2","samples":760,"corrected":true}', 'corrected');
INSERT INTO public.event VALUES (5, 93, 39611, 1798192197783, 1798192054942, '{"v":1,"stream":"bf972670a1cdb30f","seq":93,"first_sample":39611,"t":1798192197783,"clock_synced":false,"kind":"rest","phase":"waiting"}', 'rest');
INSERT INTO public.event VALUES (5, 94, 39759, 1798192198375, 1798192054981, '{"v":1,"stream":"bf972670a1cdb30f","seq":94,"first_sample":39759,"t":1798192198375,"clock_synced":false,"kind":"rest","phase":"cancelled"}', 'rest');
INSERT INTO public.event VALUES (5, 95, 40321, 1798192200623, 1798192055316, '{"v":1,"stream":"bf972670a1cdb30f","seq":95,"first_sample":40321,"t":1798192200623,"clock_synced":false,"kind":"gap","samples":67,"cause":"mode_change"}', 'gap');
INSERT INTO public.event VALUES (5, 96, 40321, 1798192200623, 1798192055588, '{"v":1,"stream":"bf972670a1cdb30f","seq":96,"first_sample":40321,"t":1798192200623,"clock_synced":false,"kind":"impedance","samples":643,"impedance_ohms":{"O1":9925,"O2":9963}}', 'impedance');
INSERT INTO public.event VALUES (5, 97, 40964, 1798192203194, 1798192055588, '{"v":1,"stream":"bf972670a1cdb30f","seq":97,"first_sample":40964,"t":1798192203194,"clock_synced":false,"kind":"gap","samples":3,"cause":"mode_change"}', 'gap');
INSERT INTO public.event VALUES (5, 98, 40388, 1798192200891, 1798192055630, '{"v":1,"stream":"bf972670a1cdb30f","seq":98,"first_sample":40388,"t":1798192200891,"clock_synced":false,"kind":"test_mode","channel":"O1","ongoing":true}', 'test_mode');
INSERT INTO public.event VALUES (5, 99, 40388, 1798192200891, 1798192055630, '{"v":1,"stream":"bf972670a1cdb30f","seq":99,"first_sample":40388,"t":1798192200891,"clock_synced":false,"kind":"test_mode","channel":"O2","ongoing":true}', 'test_mode');
INSERT INTO public.event VALUES (5, 100, 40388, 1798192200891, 1798192055768, '{"v":1,"stream":"bf972670a1cdb30f","seq":100,"first_sample":40388,"t":1798192200891,"clock_synced":false,"kind":"test_mode","channel":"O1","samples":576,"corrected":false}', 'test_mode');
INSERT INTO public.event VALUES (5, 101, 40388, 1798192200891, 1798192055789, '{"v":1,"stream":"bf972670a1cdb30f","seq":101,"first_sample":40388,"t":1798192200891,"clock_synced":false,"kind":"test_mode","channel":"O2","samples":576,"corrected":false}', 'test_mode');
INSERT INTO public.event VALUES (5, 102, 41224, 1798192204234, 1798192055841, '{"v":1,"stream":"bf972670a1cdb30f","seq":102,"first_sample":41224,"t":1798192204234,"clock_synced":false,"kind":"blink","channel":"O1","samples":32,"corrected":true}', 'blink');
INSERT INTO public.event VALUES (5, 103, 41216, 1798192204202, 1798192055928, '{"v":1,"stream":"bf972670a1cdb30f","seq":103,"first_sample":41216,"t":1798192204202,"clock_synced":false,"kind":"blink","channel":"O2","samples":40,"corrected":true}', 'blink');
INSERT INTO public.event VALUES (5, 104, 40972, 1798192203226, 1798192055928, '{"v":1,"stream":"bf972670a1cdb30f","seq":104,"first_sample":40972,"t":1798192203226,"clock_synced":false,"kind":"corrected","channel":"O1","samples":623,"corrected":true}', 'corrected');
INSERT INTO public.event VALUES (5, 105, 40984, 1798192203274, 1798192055929, '{"v":1,"stream":"bf972670a1cdb30f","seq":105,"first_sample":40984,"t":1798192203274,"clock_synced":false,"kind":"muscle_tone","channel":"O1","samples":104,"corrected":true}', 'muscle_tone');
INSERT INTO public.event VALUES (5, 106, 40972, 1798192203226, 1798192055929, '{"v":1,"stream":"bf972670a1cdb30f","seq":106,"first_sample":40972,"t":1798192203226,"clock_synced":false,"kind":"corrected","channel":"O2","samples":623,"corrected":true}', 'corrected');
INSERT INTO public.event VALUES (5, 107, 40984, 1798192203274, 1798192055950, '{"v":1,"stream":"bf972670a1cdb30f","seq":107,"first_sample":40984,"t":1798192203274,"clock_synced":false,"kind":"muscle_tone","channel":"O2","samples":112,"corrected":true}', 'muscle_tone');
INSERT INTO public.event VALUES (5, 108, 14250, 1798192096339, 1798192056055, '{"v":1,"stream":"bf972670a1cdb30f","seq":108,"first_sample":14250,"t":1798192096339,"clock_synced":false,"kind":"summary","duration_s":109,"cause":"stop","asymmetry":-0.013789,"asymmetry_ci":[-0.17564,0.14806],"channels":[{"name":"O1","usable_s":96,"alpha_uv2":12.189,"alpha_uv2_ci":[9.0106,16.488],"alpha_rel":0.22205,"alpha_rel_ci":[0.17071,0.28354],"bands_uv2":{"delta":34.127,"theta":8.7028,"alpha":12.189,"beta":6.0177,"gamma":1.8415},"bands_uv2_ci":{"delta":[31.047,37.511],"theta":[7.2745,10.412],"alpha":[9.0106,16.488],"beta":[5.6163,6.4479],"gamma":[1.6446,2.0619]},"dominant_hz":10.256,"dominant_hz_ci":[10.179,10.333],"aperiodic_exponent":1.478,"aperiodic_exponent_ci":[1.3163,1.6398],"theta_alpha_ratio":0.60184,"theta_alpha_ratio_ci":[0.39953,0.90659]},{"name":"O2","usable_s":95,"alpha_uv2":11.815,"alpha_uv2_ci":[9.0999,15.339],"alpha_rel":0.22054,"alpha_rel_ci":[0.1893,0.25531],"bands_uv2":{"delta":31.814,"theta":9.7079,"alpha":11.815,"beta":6.3909,"gamma":1.9285},"bands_uv2_ci":{"delta":[26.732,37.861],"theta":[7.7474,12.164],"alpha":[9.0999,15.339],"beta":[5.7675,7.0818],"gamma":[1.7667,2.1051]},"dominant_hz":10.263,"dominant_hz_ci":[10.193,10.333],"aperiodic_exponent":1.4082,"aperiodic_exponent_ci":[1.2497,1.5667],"theta_alpha_ratio":0.7055,"theta_alpha_ratio_ci":[0.57314,0.86844]}]}', 'summary');
INSERT INTO public.event VALUES (7, 0, 12, 1798192207719, 1798192056548, '{"v":1,"stream":"9a641bc641303fb0","seq":0,"first_sample":12,"t":1798192207719,"clock_synced":false,"kind":"muscle_tone","channel":"O1","samples":579,"corrected":false}', 'muscle_tone');


--
-- Data for Name: feature; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.feature VALUES (2, 0, 0, 1798191970386, 1798192036848, '\x78bb26f48f9fc308404b53732393e4c4448bd4e4549394e45458801aa087a80134482d2d0c2d0d2dcd0d8c2dccd043372d31a7184ff042c280a8f0f5470b5e884aa42046162022902132d08046d20bd78324010d7410074bc0a3275e8c945f9c5a5202d493ae843b12fc8d869fef626b01e7f8cc24');
INSERT INTO public.feature VALUES (2, 1, 250, 1798191971386, 1798192036867, '\x78bb26f48f9f9dd34d0e82400c86e11b356d693bed2938813188b832bad0ad77f7877122831af10234eff30d33c0d0c4d2779d0ffd20db7e7882522dca8a19359c822251e356fbeebafde90bf0a8f093705b010b18e3fde0c4195d1dad59c0dd08482ae60a1a2256e8cb9571810481ec5a86206013a2377bd46f7a36497efdebf3f170fb053eeed3f234dbc1c2b0cea6848abaa09a19d2e333b99b1848d14b7739b3c92c4942eda5db44fcafee3a7575b9025a88c6c0');
INSERT INTO public.feature VALUES (2, 2, 500, 1798191972386, 1798192036868, '\x78bb26f48f9fadd2cb0dc2400c45d18e2c7fc6bf2a52018b280c2b76ace91dc42483181022121558f73cbf01a63a97659ea32eb51c97ba81f228aa882b6a0625a5b3848dbea7f97cf902dc147e129e06e00055e281998205cb0e6c726033ebe601f1a858e5b723cd9fee0712a9cfc0809a2e1fd6183f7ac72013bf762aa492c9108aa14e123b4a8b000b3d4b89002d4b4fed775aab43a0abf45602710dfb47ebe17a03ea12c19c');
INSERT INTO public.feature VALUES (2, 3, 750, 1798191973386, 1798192036869, '\x78bb26f48f9fadd2bb0dc2401045d18e46f3ff54e10a088c592232627a27b059c1821096a86074cf9b37c0b2605de639dbd2f4b4b407a88ca261b8a15652518548fae87b9e2fd72fc0abc24fc2d3002c10185e8333665965eee06606c494ae5e6066c91dbfdf59375070cdc83e05813aaa7d5864fcea1da34cfcdaea402e3ab612ba9aef4b650aefa994a05ad253fb99e32691c8a24fa9ec4afc8fd4c3ed0ef268c25c');
INSERT INTO public.feature VALUES (5, 0, 1250, 1798192044339, 1798192042923, '\x78bb26f48f9fadd26d0ac2300c06e00b8dd2a6e9474eb1130cd9740571a0a0fedcddadb61d6d9d30d1df694af2bc79031c1c19d086f7627f1824770994d7a202148faa6405014794926a60d74f572f3c8deeb63bdffd6bf5993b986cf26e2b6e64c0c962a11eba37bb874ab4cf7ab3cf430c8aa1d2462f69004320c49550be3aec32a36c91264e9886cbe36ba174c877fe2f42ec7915900922b900086625a0fd15c01fdae5781ad7219e6336054ab9538d94e6eee66e7e004db3f167');
INSERT INTO public.feature VALUES (5, 1, 1500, 1798192045339, 1798192043067, '\x78bb26f48f9fc5d2cd0a83300c07f0171249d26acd53f8041efc5861e841d8d97777d054621de218c36bd3c03fbfe400d87976543a68b11f3a033e82622a8a0580a872854c600b633805f6edf43a110e0c9788eb4438fc54cafae18273a888b5eadd7a5441dc2927e7883ff07f75c2fb6da899f438e92499e48e91635a09aa775ad3ed52989764adfd55ea7d7bf3737cfc49ac5956e935fecf');
INSERT INTO public.feature VALUES (5, 2, 1750, 1798192046339, 1798192043130, '\x78bb26f48f9fbdd24b0ac2400c06e0bbb8962193c724738a9ea048abd395d58522b8f0ee0a9d966915e9425c8784e4fbf306d876513128347e7f6809ba111497a25e05b26a341f113810c52570d71c2fdf8505bc08ad74ae16cce6005166d843f36aeea192c9d5053696497e1cdfe62ad2ebd22906ef8c94ed431a2b3f3addd3ae3fdf529f4ed7cd3ca3e2a26d5eb58cadc2b9033b1323fe1944d15b0c1f188203522b193c1be8bf18c61deb47fd780238e3e0d7');
INSERT INTO public.feature VALUES (5, 3, 2000, 1798192047339, 1798192043217, '\x78bb26f48f9fbdd2310ec3300805d00b5508b001738a9ca043d2ca53b7cebd7b073b91ed56553a243302c1fb7c002ed98dd570a6db7d099857d0308a322256554fe48cd142f01138cf8fe70f61044e81c476324f8372045751ebb04bf76eee52a9e44d6f33bce81b8825de32207032952f51fcf5ce7d32cd1d97bae0ba5b1bdac43d8382381d8350471782089113c6cd00c1c49df44484ebeb0d623ddd33');
INSERT INTO public.feature VALUES (5, 4, 2250, 1798192048339, 1798192043308, '\x78bb26f48f9fcdd23b0ec3200c06e00b55c83660f02972820c7988a95be7debd5580c82555c496ac184bf6f7fb00382709c401265cd6d942aaa0ae1525f2505425a210b868adb4c0697abe4e84334317f1d008e79f4a593f7438e74ab156bd7bcf5660c318e32e8fc6b2a3f027004423df4af71dff46a216d33bb5eb3ccaf075ee3ab24e74a02b9c9c61f68ac94300bc1fd3f8fe00d9fef645');
INSERT INTO public.feature VALUES (5, 5, 2500, 1798192049339, 1798192043355, '\x78bb26f48f9fbdd2c10e82300c06e077f16c96b55bd7f62978026340c749f4a031f1e0bb0b61204ca29c3c2e4bf36fdfdf0fc0aa56c6c0b684c3b172b61e40291745b236a9aa80a2f5ea9ce6c07579ba7e174668f35632179932aa41069a61f7d319375863596459bc9f48ea629c772c23fe1851a56b0265375601ddd9f342236da4846ee37e2e767cc47d73b9c7269e6f9b7955938f6dd373a7ed1598793843447e950700aff10030e255df1e4344ef110cb53c61e221e8d5ffd563f77c017dfedcd8');
INSERT INTO public.feature VALUES (5, 6, 2750, 1798192050339, 1798192043427, '\x78bb26f48f9fb5d2cb0dc2400c04d08e2cdb6b7b3d55a4020e7c941337cef44e10c90a3601e54205e379e315e06944d5a87c94f3e554785c40a317d5ea3cab2205cacea5a0071e8fd7db0f61a6c8ace63b99874e594006ebac2dc4b2aec485894bc4367a4e7720b4d95752138b36c112f41ac2c961d0b68790aa446ecc0242b0c48eef7effea6f630dfa59bf24e594dbf577e1f4b2ea3f9d02336cf75721ae4fb4b97f52299968fd5bd202100ea001287122e34f0087fb030128cc84');
INSERT INTO public.feature VALUES (5, 7, 3000, 1798192051339, 1798192043458, '\x78bb26f48f9fad91410ec2300c047f6479e3d88e5fd1177068413d71e3ccdf49551a505a2184b827f2cecc4ee0348727731e71be4cc2f326d47ba3c2cc4fab5110891522d10b9ec7ebedb36153687ca979e82c23c88ba1939db2baeb4e39981819c7d63393d45f4d3e40116809daa1b584914a7dde82808a98f84197208415fc5867481d6f5d89547a5eb78cb4e30d0a8f65e4112f8494058dd7979d6a2fe0edd20a9c2ba0247d03ce2645ff047cba3f00ed93c027');
INSERT INTO public.feature VALUES (5, 8, 3250, 1798192052339, 1798192043520, '\x78bb26f48f9fadd1cb0dc2400c45d18e2c7fc6bf2a52018b0494153bd6f44e50c012938010a281f1dcf33680d39ccee638d2f13409ce4fd0e84585151faa19948cca22d903cfe3f9f259d80425e24be7a163668216a69db61869b68d3921a053db675f5ef2d056fa06a9e25423d4a5750b079234ab4918504ddace3201daf87ef5a77d067e0da6e51b92d4057313f6d80d26d737c10a841615dc169c8ceaad436baf022e2347f5120809fd29f770bd01a0debfff');
INSERT INTO public.feature VALUES (5, 9, 3500, 1798192053339, 1798192043580, '\x78bb26f48f9fadd14b0ac2401045d11d15f5ffac222b7010958c9c3976ef06a28d761a11710355dcf37680c7a5823d70a6d3f928b83c41ab1715437ca85652319a88540fbccc97eb076104094fa62f99a74e99124cd83b6c56b2b01d3921601a8dd595a1c2bce12bb86656dba07ddaa628b040d5b608426522d76099580fabe68ffb4cfc5ecc0148525db19892c6b098b5c6c5e2e049f6525ce5dc82dba32dd8d68ab06ac1048e65f9a7dec3ed0eb28ec094');
INSERT INTO public.feature VALUES (5, 10, 3750, 1798192054339, 1798192043657, '\x78bb26f48f9fadd13b0ec2301045d11d8de6cdd75e455640118352d151b37752040b4c4008518f2ceb9ef702d8969a12c9338ea7a6bcdc41c123a9a6f3c65a0baab09b6a1d8597f97cf94c1cbc3ef52fa1a7c1592a49b80cdcc66c81177430c18aefbb8b1352bcf3172ad0287d85fe53dbce60cdd23701a5a8e7ce344996e9f9e340933c072388a5600856b8a4ec057364be091632e5e8c14ea16ee8c1fda7b69d8175e187e0906af1a7e0c3f5066f65c093');
INSERT INTO public.feature VALUES (5, 11, 4000, 1798192055339, 1798192043749, '\x78bb26f48f9fad913b0ec2400c446f64f9bbb64f91135024a05474d4dc9d44098bd8ac1042946ec6f3de1c044e733a17c791ce9749707e0a256a952a22ee5a332819cd44b2353c8fd7db07c5081ce9685f7a1e1acdec5022a3b12d2c987c704e0884a47dedaa4b13f56abf403aadf73e42fdb46d61a0145e172110f1c8ce300e2891f6e33c03bff3ca522bd55a5e4f2dd6e3455e4bf67897a4d0d5fbce4b4b7249aabcf5d3c6ab5088f205cc806e54fe047cba3f00a7ddc091');
INSERT INTO public.feature VALUES (5, 12, 4250, 1798192056339, 1798192043803, '\x78bb26f48f9fadd14b0a02410c45d11d85bcfc2a59852b70d02a3d72e6d8bddba09658dd8888e32a08f7bc15e061ae26d178c2f174509e9fa09091d4c4f9c15a8912f650ad51789ece970fc44c1064e697cebb81591a49361db44db35857e6588eb16cab2328b579c75ffe0ad8fa06fdd07d8a20845b1f04140dec1bbb048565d98febece43d579952cc875ca9e538b67259dcb77bcd49c3f4d59b842cf4de7ee9de9be4ae400f5e5e5125f5a7e2fdf50670c7c041');
INSERT INTO public.feature VALUES (5, 13, 4500, 1798192057339, 1798192043863, '\x78bb26f48f9fadd23d0ec2300c86e11b59fe777c8a9e80a105756263e6ee145122482284107306eb7dbe7480cb9ac11e38d3f1b408ae4f509296540d7167cd42c9682192adf03a9f2f1f881134835cbf749e1a6616307569b4558a5ae9cc09015dcb989d1c5059aa7e80a4dc3fcc3e42bdf4d842b7231a5e2761e0624983651c38b3c48ffb4cfc1e2c058248bb60dd8abbe0848c101e074b40aa470d3650a3aaf67269d99f2382b5061390b8fd2bf870bd013b02c0bc');
INSERT INTO public.feature VALUES (5, 14, 4750, 1798192058339, 1798192043923, '\x78bb26f48f9fadd1310ec2300c85e11b597e8eedd8a7e809185a50273666ee4e516990d20a21c49cc1f9bfb7039ce6ace295479c2f53e1790385f6a45a8d5fac1948618b52b2179ec7ebed0331131b04915f420f9d3394dcdc3a6ea417b51d3a9617c831bb821c5c9a3e402ae26d847668ddc288bd26da24a088543b58c628c3bcfcb8cf205daf2ddff2e87a85393d8f7a19cf4f1e063b55736dc1419c2aefdeedd0daaba4ea2ead57884b70fca9f7747f004e14c053');
INSERT INTO public.feature VALUES (5, 15, 5000, 1798192059339, 1798192044000, '\x78bb26f48f9fadd1cb0dc2400c45d18e2cffde8c5d452a609180b262c79ade890819c18010202ab0ef794f80d39c554be551f687c978de40053d2998f9c69a21a98c34cb5e781e8fa7f7c49c358b7d083d74ce411a669db6b217b62fcc45281c68f46204c0da02db95750790c123da1c42ee0879b10aa8b2287edc66d0c7d64a1036ed6205c5f539561658bbfefca25797c714de7a9d828168bdedd21a1c54e025ef824d4ac69f8277e70bfd6cc088');
INSERT INTO public.feature VALUES (5, 16, 5250, 1798192060339, 1798192044096, '\x78bb26f48f9fadd2310ec2300c85e10b21ebd9891dfb143d01430beac4c6ccdd114a5ab5a1421d3880e5f8fbf30538cd51c40a46bedda784790165eb4955148d359c436048297ae1797c3c7f1083e0f0d074127ae89c8dd4b5c48ebb4e77e00c62683e36af13cd9d95bcc8aabf6ea8119460ce796d2124d93c1d247162cbe0d33f7b1f6973d0a53d73db6d90bd4321ce28ddaf63d188724401497a860294fdd3a6592c5b2a4521d3e4b25230194cf8ff14cbf9d7d71bbf8dd25c');
INSERT INTO public.feature VALUES (5, 17, 5500, 1798192061339, 1798192044163, '\x78bb26f48f9fadd3c10ac2300c06e0171a255997267d8a3dc10e9b52103d083befdddd6c274ded44c173f94bf2fded1be0143cb78e61c4d379b21076d0cd4e93120124562fe85b7068ad2f85c3789b3f104787af8cfb82588c20b228e9982eac110c087575ee9848e4593cbb3fea3b436e5df155021a6b3bb1952ed80878f63f3ce9f97eb9ae1f41b594add5a461f739f302fb56abe402c724c7cfefd823659e076c184961ac521dfd01a38ab08dd82810bd4f09b4cf3c2cc3f200c76cecab');
INSERT INTO public.feature VALUES (5, 18, 5750, 1798192062339, 1798192044260, '\x78bb26f48f9fadd2cd0ac3200c07f0171a624c35e629fa043db41b42d90e839efbeedbf083e8cadac28e1a957f7ee60b700a4cc6911ee17a9b50870c0abe25b5647562650f6cb43388dc0a87f1b1fc208e0e878cfb86389e14cc72e30074ac246c71b7dc118504ff596ce093eabcd578628697e77c7f4f7ef52da237d956dbd125e5cfd173ea143867959fdc9b5ace2ae708611f8f15337474d6afbc1f094931109aa208ca337bfc03e4266044ab918675585f77c7f1de');
INSERT INTO public.feature VALUES (5, 19, 6000, 1798192063339, 1798192044347, '\x78bb26f48f9fa593616ac24010466f34ccecb833df9cc21348d19a80d8b48594427f7877531217dd44b1f404f3bdf7766702776d7832e7adbcee77caed45a844add49879d21a90486caa1ab5e176fbd63f50cc04780e7dd2f3bad29c0892b355b67f9758e00fd2136818afc53d8885dd4a8272672ca114beca284184529862a18b93c0d213afbbff3c1c87bf7037d43add921b41c3bd2297a11c563370199c087c997db432814ba6e48a025ece8ce099c2806b70a879fc07bcf9695eba8fefa66bdebf2afe69e1e6b4399d015dcfcf71');
INSERT INTO public.feature VALUES (5, 20, 6250, 1798192064339, 1798192044421, '\x78bb26f48f9fb5923b0ec23010056fb4dabfbda7c8092812902b3a6aee4e2212139c804281e47e3d336f23702891d813f674be0c826511cad82a75369cb546a660741589d670e9afb7ef8a097d7c0745778de70c2e59a3d14dc462bc911e10e6bcaf5d15924ddf98ed938091528d500f3d5b6450d4a09a84c0460b3b611c8250f8c0bed7bbfe94abe377fc04c973d6165f31587ed81c3320a6fc82373026adf0f5cc023fc1a615fc3805a53fd19fee0f2458ccd2');
INSERT INTO public.feature VALUES (5, 21, 6500, 1798192065339, 1798192044548, '\x78bb26f48f9fbdd23b0ec2300c06e00b21cbaf38ce297a02861694898d99bb33248d9252a12c305bb6eceff707e09653648bb8d2edbe09e61d94e9486a01b1b226a7c46841241d85f3fa787e214670314399745e0ecc0c46ae3e6897ee69ef52a9e65d6f37bcf00750114c2d050656243909c3c1a3104dfff4184f77cba52eb9efd727b7f0486180aaf147146d78a130084ac11b054152fd2fc4f5f5060912dd08');
INSERT INTO public.feature VALUES (5, 22, 6750, 1798192066339, 1798192044592, '\x78bb26f48f9fbdd23b0ec2300c06e00b21cb76e2474ed11330b4a04c6cccdc9d214995940a6581d9b2657fbf3f00b79c8cd570a5db7d0b981b28f391544db0b226a7c4a81a423a0ae7f5f1fc428c10d823f1a4f3726036104c9806edd23ded5d2ad5bcebed86177e01d5c8b4a740100d3d9e84e120a2a6d33f3dc6d3dd72a94bb6fdfae4161e290821b287df50ecc31b85b80a7714c488fa5f8aebeb0dbd54dd6f');
INSERT INTO public.feature VALUES (5, 23, 7000, 1798192067339, 1798192044661, '\x78bb26f48f9fb5923d0ec2300c466f64d95f1c3b3e454fc0d0823ab13173772a512c083f6a07e648b1df7b7e1338cde130e7518ea7a9f0fc108ad22b75665eb54693009b9712bde1793c5f7e2b5648856d143d749e8da0d5a2d30d6678db215d64592324dd3b5551b14c9063ee259400f5924184dc45ed43974630486c38efe7b3fe566bc02bbd12876bede8b9b149e80e7c1805d012bf912f9f68e2e79c697d2e2e2c890f72d4f22ffcc3f506c0dbcdb0');
INSERT INTO public.feature VALUES (5, 24, 7250, 1798192068339, 1798192044743, '\x78bb26f48f9fb5d2bd0dc2500c04e08dace77f7b8a4c404140a9e8a8d99d48100b5e12948609cef79d5780e3944ee6ed8c97ebc86d5a40497a52276d6fd60c4c6a16ccd90b4fe7dbfd3731060af141e8a1737688e6691d375292d80a3d4124c5b7dd39204da2f80d54ddac56a8a4d71802a9a65e9bd01c2a261bd3386438d1810ffffcecbdc106fa0698cf9c83a30710755e03ec7f1d090423557b05cc465eed2b665c70b085547b041342fd53fbd3e309d0aacd6d');
INSERT INTO public.feature VALUES (5, 25, 7500, 1798192069339, 1798192044780, '\x78bb26f48f9fad924b0ac23010406f34cc2ff339454fe0a255ba72e7dabbdb521b310d22e232813079efcd41e034a7b3398e74be4c82f32e944babd40be2536b0625a3a548b686e7f17afbac981cddbff43c349a39c07d7dfd665b08b31c9427182f3fed5b570496a2553e291096ac0deaa02d450032a5d42204bae06b278c8373a6ff9867e08657810da9e1d530f4e8002ff7ebcef7800ba43a55de00126379f1ee8336de84a4588f95d734fe857bba3f00502ac01f');
INSERT INTO public.feature VALUES (5, 26, 7750, 1798192070339, 1798192044811, '\x78bb26f48f9fadd1410ac2400c85e11b85c94b326f720a4fe0c22a5db973eddd2dda56981611713d30e1ffde06701893a82c273d5f062be3028ada93925166d66c9a282c66d90b8fa7ebed33312c32ea97d087ce59431a3b6cb89b61439e5209affbea1682465df15d3294b66e30df790d514501e7ba0784d0923bb350bc35f2c7710ee86221616e5dae5b6d5a777293d17c3f37649a2cb8e642a600bc6b97434bafdbf3abb957a757b0fda9f7787f00b478bfe5');
INSERT INTO public.feature VALUES (5, 27, 8000, 1798192071339, 1798192044877, '\x78bb26f48f9fadd13b0ec2301045d11d8de6e7f9ac222ba04840a9e8a8d93b89488c702c8410a51b8fee7907c0694e67731ce97c9904e71d94bd250d44dc583328199d44b2159ec7ebed033102a69aa07f093d34cee2a09ed2708b58713ea02704eb1ad2732f026c99959f1896a7d415eaa5e718062445eb2404ee14d959c6976f99ecc77d067eef5502cae4a6d73094b4d79b1efddc354f896a6e596c789d61cbad87f65c44e7572f03aa51fca9f7747f009038c073');
INSERT INTO public.feature VALUES (5, 28, 8250, 1798192072339, 1798192044935, '\x78bb26f48f9fadd14b0ac2401045d11d15f5ebfaac222b7010958c9c3976ef1aa205761a1171de4d71cfdb011e977436c7994ee7a3e0f202e5e849831b3e593328199d45b2175ee6cbf533317322b62fa1a7ce59d7ffe61db751c3163b744240371abb1b988850f127b03867ad5097b6310c928da83661104f97c1340ea811fee34013bf070b41a64817ace6be1a0e82d5c7bdd420cdad7a1f6f35a4556f1dda7a039aaa72f5122819b63ff51e6e77e3c8c083');
INSERT INTO public.feature VALUES (5, 29, 8500, 1798192073339, 1798192044961, '\x78bb26f48f9fadd1cb09c2501085e18e86793faa48052ea292953bd7f66e20e68a3751442c6018feef6c008f53057be048a7f351705a41b97ad234c4076b2515638848f5c2d378b97e2666164cfd127ae89c5940d53b6dcea2ca8d3921903aefb3cb7ca6e44d9f0282b5da08eba3658a044a33698b1068a8d2ce300ea911f6e33c03bfe652425854df6b2948bbbda8f4a6370143b3f506f8cc26adb77d5a820db8509fc10ce929f2a7e0c3ed0e6ff2c06a');
INSERT INTO public.feature VALUES (5, 30, 8750, 1798192074339, 1798192045007, '\x78bb26f48f9fadd1c90dc2500c45d18e2ccf4315a980450065c58e35bd034af8829f8010a2015bf7bc15e07eaa600f1ce970dc0b4e0f50c19e34c37061ada4620c15a95e781a4fe70fc40816c66c5f3a0f1d3333a86074da42c1942b734220f7dc66170329d2a62f2046aa6d84f669de22205991da24044182b9b18c835b44fdb8cfc0afc15290b74f7d3052a06d0623bf09f600cbfba525980498ab5a70fb340717388bc75370aa17fd297877b902060ec08d');
INSERT INTO public.feature VALUES (5, 31, 9000, 1798192075339, 1798192045078, '\x78bb26f48f9fadd1c90dc2500c45d18e2ccf4315a980450065c58e35bd1329e10b7e0242880aec7bde06f03855b0078e743a1f05a707a8504f5a88b8b25652318689542f3c8d97eb0762046215b72f9d878e990b30a33a6d93f999d898130256e83e3b314478367d0563166d23b44bcb160e41cede26213037d919c64123317f9c67e0d75e6128ed6a390dc5766bed4dac055854b4587290b9b6c5ae6796d40016cee7549da7ff57ebe1760711d9bf5b');
INSERT INTO public.feature VALUES (5, 32, 9250, 1798192076339, 1798192045142, '\x78bb26f48f9fad913b0ec2300c406f64f913c7f6297a028616d4898d99bb938a344869400831db96f5de3b085cd630ce86339d2f8be0ba0b15ee95062b56ade1148c9645a237bcced7db07c5084c09cdbef43c759a89c12db4b34d6c6c07e58480b1ed8eac1b82106a93efc04ed612b43fcf12195c52f216a44c0b7f1a74c92068ce3fd699b8c355084dd4e1165a8d18f2bea11502cadb49a55560158f17eefe67a96362376ab804587afb9f704ff70799c2bfc8');
INSERT INTO public.feature VALUES (5, 33, 9500, 1798192077339, 1798192045219, '\x78bb26f48f9fad913b0ec2300c406f64f9173b3e454fc0d016756263e6eeb46ab1441a2184586329f67bef24705ac2d91c479aaf93e0f2122ad22a8d8278688d4ac1e82e12ade165bcdd3f2b2e5854fd4bd143e399184c841bdd14eb239da4d33a31d4be773258ef48fbcc10683523e4a2bdc5f695942cc240ecdae962406a5c7fac33f03bad8331d6132da968971683a54fab0156b7bb0e5c818a219ab8b969c755100c95e42560f6127f02be3c9e7aadbfe6');
INSERT INTO public.feature VALUES (5, 34, 9750, 1798192078339, 1798192045285, '\x78bb26f48f9fc308c0a4344b732333738344c3e4942463833458801a9ba007a9a5b9a90134582d2d0c2d8d0ccc2d8c8d2dd143382d31a7184f1043c281a830f6470b62884aa46046162022a02132d0c046d20bd78324010d7810074be0a327608cd49f9b5f969a9b9a57020ecc9212a0f67425dc71e26f34ac3d1a5b0b000acbd44a');
INSERT INTO public.feature VALUES (5, 35, 10000, 1798192079339, 1798192045368, '\x78bb26f48f9fc308c0a4344b732333738344c3e4942463833458801a9ba207a9a1011040c3d5d2c2d0d2c8c0dcd2d8d8123d88d312738af184312420880a647fb43086a8440a67640122421a22030d6d24bd703d4812d0900771b0843e7a0ac648feb9f965a9b9a97925e0d02c29016a4f47e404dcb1e36f34327c1c5b0b0040a9da22');
INSERT INTO public.feature VALUES (5, 36, 10250, 1798192080339, 1798192045384, '\x78bb26f48f9fc308c0a4344b732333738344c3e4942463833458801a9ba107a9a18191a901345c2d2d0c2d8d0c2c0c8c8d2dd183382d31a7184f18430282a840f6470b63884aa47046162022a42132d0d046d20bd78324010d7910074be8a3a7608ce45f9c5a5202d4938e48feb8a3c4df68187b33b61600be4fd26c');
INSERT INTO public.feature VALUES (5, 37, 10500, 1798192081339, 1798192045483, '\x78bb26f48f9fc308c0a4344b732333738344c3e4942463833458801a9ba307a9a181a98101345c2d2d0c2d8d0c2c0c8d8d2dd183382d31a7184f18430282a840f6470b63884aa47046162022a42132d0d046d20bd78324010d7910074be8a3a7608ce40f4df3b8e3c1df68b8f92db61600e5e4cab8');
INSERT INTO public.feature VALUES (5, 38, 10750, 1798192082339, 1798192045529, '\x78bb26f48f9fc308c0a4344b732333738344c3e4942463833458801a5ba007a9a181b9a901345c2d2d0c2d8d0c2c8c8c8d2dd183382d31a7184f18430282a840f6470b63884aa47046162022a42132d0d046d20bd78324010d7910074be8a3a7608ce40f4df3b8e3c1df68b8f92db61600f8f8cac1');
INSERT INTO public.feature VALUES (5, 39, 11000, 1798192083339, 1798192045530, '\x78bb26f48f9fc308c0a4344b732333738344c3e4942463833458801a5ba207a9a1a1818101345c2d2d0c2d8d0c2c8c8d41ca5083382d31a7184f18430282a840f6470b63884aa47046162022a42132d0d046d20bd78324010d7910074be8a3a7608ce40f4df3b8e3c1df68b8f92db61600e5e9cab8');
INSERT INTO public.feature VALUES (5, 40, 11250, 1798192084339, 1798192045570, '\x78bb26f48f9fc308c0a4344b732333738344c3e4942463833458809a18a007a9a1a191a901345c2d2d0c2d8d0c2c4c8c8d2dd183382d31a7184f18430282a840f6470b63884aa47046162022a42132d0d046d20bd78324010d7910074be8a3a7608ce40f4df3b8e3c1df68b8f92db61600e53ccab8');
INSERT INTO public.feature VALUES (5, 41, 11500, 1798192085339, 1798192045613, '\x78bb26f48f9fc308c0a4344b732333738344c3e4942463833458809a18a207a9a1a1a98101345c2d2d0c2d8d0c2c4c8d8d2dd183382d31a7184f18430282a840f6470b63884aa47046162022a42132d0d046d20bd78324010d7910074be8a3a7608ce40f4df3b8e3c1df68b8f92db61600e543cab8');
INSERT INTO public.feature VALUES (5, 42, 11750, 1798192086339, 1798192045680, '\x78bb26f48f9fc308c0a4344b732333738344c3e4942463833458809a18a107a9a1a1b9a901345c2d2d0c2d8d0c2ccc8c8d2dd183382d31a7184f18430282a840f6470b63884aa47046162022a42132d0d046d20bd78324010d7910074be8a3a7608ce40f4df3b8e3c1df68b8f92db61600f857cac1');
INSERT INTO public.feature VALUES (5, 43, 12000, 1798192087339, 1798192045743, '\x78bb26f48f9fc308c0a4344b732333738344c3e4942463833458809a18a307a9a191818101345c2d2d0c2d8d0c2ccc8d8d2dd183382d31a7184f18430282a840f6470b63884aa47046162022a42132d0d046d20bd78324010d7910074be8a3a7608ce40f4df3b8e3c1df68b8f92db61600e548cab8');
INSERT INTO public.feature VALUES (5, 44, 15250, 1798192100339, 1798192046740, '\x78bb26f48f9f95d2490ec2300c05d01b599e9d9ca2274088a9ab4a2c80257727554b04a1a0b2b7e2fcf7fd01b8ef73b007eee870dc0bf64f50d596948c0d67d79c2833218ae496b8df0d97623c9cfaebf67c1ba7f9a7b86068d04af7ae6137c8e5fbb9d1274b49fca30342604eb65c0365084d51db90f28a8d08732975d3d44d80a85ad48a088c2864a1292b93aeb6e2e05f0ffd5b7f1dbf032828e6240d007a211ddd575fa12a04bad5f8c5cac9a3c6af7ba6f80ea4c254e333b0179f85f80a2422f1d7b96eee0f8cadcbfd');
INSERT INTO public.feature VALUES (5, 45, 15500, 1798192101339, 1798192046779, '\x78bb26f48f9f95923b0ec2400c446f64d99ef5da7b8a9c802201a5a2a3e6ee244a5860099fb8b35c58efcdbc091cc6e29a9d7b399e06f078179aac552a66ccabd71252545880d22a1efbf3e5bb630d73c69fa6bb46742289026d7c738464df611d4a9eb355f9a098c66a06f5cd1285114b71d44484b2097c231823a43ccbfbd9efe75e7f8aabd3577a90a45069e94dcd107bf09dd4452a7e5009f7077efdb3e03ba588f9bce28398a77d037ff206c077b5f370bd01b251c7eb');
INSERT INTO public.feature VALUES (5, 46, 15750, 1798192102339, 1798192046856, '\x78bb26f48f9fc308c0a4344b732333738344c3e4942463833458809a98a107a9a1a9b9a901345c2d2d0c2d8d0c0d8c8c8d2dd183382d31a7184f18430282a840f6470b63884aa47046162022a42132d0d046d20bd78324010d7910074be8a3a7608ce49f9b5f969a9b9a57a2843b26fc8d869fef626b0172cfccba');
INSERT INTO public.feature VALUES (5, 47, 16000, 1798192103339, 1798192046908, '\x78bb26f48f9fc308c0a4344b732333738344c3e4942463833458809a98a307a9a199818101345c2d2d0c2d8d0c0d8c8d8d2dd183382d31a7184f18430282a840f6470b63884aa47046162022a42132d0d046d20bd78324010d7910074be8a3a7608ce49f9b5f969a9b9a57a2843b26fc8d869fef626b015f9cccb1');
INSERT INTO public.feature VALUES (5, 48, 16250, 1798192104339, 1798192046919, '\x78bb26f48f9fb5d23b0ec2300c80e1bb30232bb663273e454f80500be9446100213170772a35546d28a80b07701edfef0fc0a6b5401a5c8d8763c3ae7d83fa5892a292b8ec6a118dd079662b89dbfa74fd6d8c0e83ea4ae9aa801610a599f6305b78a303410bcbe4c344668f20cc8ca37ebe6048204021a08c251094a2c4852002ecd5cb8abd4e8fb4ef2ef7d4a5f36d332f35f9d6363f761aafa2d2c211c7151adfb76f466120d2efc284229f3f60307836d31183a0cf28b680e1017bd3f0078cddf305fb21dcf8');
INSERT INTO public.feature VALUES (5, 49, 16500, 1798192105339, 1798192047024, '\x78bb26f48f9fa5924b0e82400c406fd4f437fd9c8213b8400d2b77aebdbb106122231a88bd40fbdeeb87c0f390cee6d8d3e57a161c16a19aad52b282387bcda064c22292ade2a1bfdd7f382620538a9d9ebb463383ab34ae5195ddf280720de071aa7986d410ab01e62daf0a066c311d3cc7201897316d3429206a5a76bcf6fb4b7f2bd5f11a3dc0c3ac85672e8c74809d0ca678957d3cda45b8b2d7350b3d119aaee85572835e8144c4ffa23f3d9eb794ccc8');
INSERT INTO public.feature VALUES (5, 50, 16750, 1798192106339, 1798192047072, '\x78bb26f48f9fb5d2310ec2300c05d00ba128b6e3efe4143d01430beac4c6ccdd5149532569853ac0eac896fd7e7680d39c8c617ea4db7d123f1750f53d29c196e2c735454a4c1e22a9279ec7c7f3bb319b8ad149e9a18356870084c63b779f16cf2fab7ad55b0dcf01c0b1b062cb815df4043d88032e905a38fdabdb80aa5b2eeb9265bf3abb815b8ae0385af813c536bc508858d28a02d1a7230a75042cf1fe9ee2fa7a03e0fadde5');
INSERT INTO public.feature VALUES (5, 51, 17000, 1798192107339, 1798192047109, '\x78bb26f48f9fc5d2310ec3300805d00b55161830e114394187a495a76c997bf74ab51d5137aabc653546fa3cf8015cb3694c0a0b3e9e2b416ea0823d292a0054579bd0228212594f9c976dff635c208690e7ceb8fc74cefe6140ba54aab6eb3d7a3e85144004ecc08f0158554e76208138b10c9ff2f756dc647ea87e9e5b4ddf82b7cc7ea973bc060a5926755098044f9c382011e9554ef7d71b9329f70b');
INSERT INTO public.feature VALUES (5, 52, 17250, 1798192108339, 1798192047164, '\x78bb26f48f9fb5d23b0ec2300c06e0bb3023cb8f384e4ec109106a219d280c202406ee0e525a94860a75e96cd9b1bf3f3f806d178dbd6143c7532bd88da0ca3529192b0eae315064c220126be2ae39dffe1823902733bf107a573993006ab00977ee5e0c9e2b037ad15b0ccffe0a4159c2370602e1a86e260d0571dee9824f9d9ee9d05f1fa94f97fb661a5371d276d8755cb34c70c795c8e771a5b092c8383c8b1820aaf3a50819f28c880312115b5164ff7a038999e384');
INSERT INTO public.feature VALUES (5, 53, 17500, 1798192109339, 1798192047227, '\x78bb26f48f9fa5d24b6e42310c85e11d593e7e7b15aca003a0ba23661d77ef15e536a221ad9098473acaf7fb01f0b4754a241f717e3f296f3fa0ae3329d29977d72eb4805bb567e2ed78f9f8c7984950d2f624f46172469047fbc48d32c97c400793427dedee4c56d75feefc50d2a81815c6d22d4652745d37f626a06c4d5ba471520bf3272efcfeb2ff0a7690df00c214404c002aec6b0024740d20456195032049ca1403602cdd0082c455ef01acd364016004fd7ef902c0dbe7170b21cce4');
INSERT INTO public.feature VALUES (5, 54, 17750, 1798192110339, 1798192047227, '\x78bb26f48f9f9dd13b0ec2301045d11d8de63f9e5564051449502a3a6af64e22f2118e8580da96ec7bde09709832d8037b1aaf83e0b4819ad6a41461b8ba66a1642214c99a78ea6ff7cfc6682ae6f6257557499300874b053e7f29d54fec842085b82daf04c597ce7580e532b2ee3bec2fbde6700842cb7d150267d5688c6320ea6a7f4ed47115cc60b138bf079bb1652b9829a81d6c0c2a72043ba4a79723787b690b2ee179043390b0512358e71391f829f8f27802a06bc114');
INSERT INTO public.feature VALUES (5, 55, 18000, 1798192111339, 1798192047335, '\x78bb26f48f9f9dd2bb0dc2401045d18e46f3ff54e10a080cc8111931bd630bb3126b83807883d13d6f3780c7a9823d70a4d3f928383d41cd7a524a445c5d2ba9988844aa279ec6cbf5b3315384e697d243072d04684c9db762aae9469d966362fbf09c4059d2fc130a25aacdd02e3dd670e020f6360a81a397ec6c6320ea6a7f2e34f06b302b54781fcc185ab4174c8c6f82dd206b795c83797673ce16dc2eb5e0348b16cc10e6693bc10af34790f829f870bb03ee72c0ce');
INSERT INTO public.feature VALUES (5, 56, 18250, 1798192112339, 1798192047336, '\x78bb26f48f9f9dd14b4e43310c85e11d593ec78fc4abe80a18f416dd11b38ebb7740504b4daf10304da438ffe727c06dafc11c7ac6e57533ddefa0912b292643bf5d6ba208d0ac56e2fdfc76fdd9386b16eb97d2a705da20a1838bb7bb15ea491d2a84e2189e29486bfe904164f6167ad076bf566af44e20738238584d88797afc7341273ef622249373e9358eecbf3ef4223ecf8f7a3f5eb2e9dd9b525478f7f6a0afde217478762f258a8307bd2e30b3f1a7de97db3bb8cfc064');
INSERT INTO public.feature VALUES (5, 57, 18500, 1798192113339, 1798192047336, '\x78bb26f48f9f9d92390ec2400c456f64791b2fa7c809280828151d35772711c9802603026a4bf67fef7b27709cd2d91c8f743a8f82d326b478ab94a220ae5e3328994844b2553c1d2fd70f8e11903323ec4bd343239a0982cc1bdf8aca5a76d60981c3bd2f9e12780e52fd17100de35a43bd34ae6313f6aca5cc53672a9d6e9645b6a4f9aba1811b60060dcc06784e62e15d609637c0a230f372052601c9f427f076e901ec1016692fc0a6183d6085e513fc27e0c3ed0e6edcc128');
INSERT INTO public.feature VALUES (5, 58, 18750, 1798192114339, 1798192047412, '\x78bb26f48f9f9dd14d0a02310c86e11b857c499334a79813b8f08759b973eddd9d61b448a788ba2c14c2fb7c3bc0d39c211e7cc4f972529e5fa0567b52d4307eba66450a5054b3279e8fd7db6763568822bfa49e3a693865e5da8123dc8aecd8c1a4286378570a41e34f82b1685ba1ddd9c630d282286d13a6cce58dc136eb572ff6e74293ec7a8b55ef7a45177e8c7a659d64d4ab4619a62dd8c8aab8bf076f87b6608058445a30a87ac620b71054357eca3ddc1fa5c0c06e');
INSERT INTO public.feature VALUES (5, 59, 19000, 1798192115339, 1798192047472, '\x78bb26f48f9f9dd13b0ec2301045d11d8dfce6eb59455640918052d151b377224142e45808e82d8fee7907c069ce608f32e27c99a4cc2ba8654b8a2ca5bc5cb3221930916c89e7f17afb6c8c3443fd527a68a0394898d1786b98a61cd451484aa00f8f4a557ce3b7e5693ab615b643cf3194389475db0414a8ae9d69968fd4d5fe1c68e0a697493db3e91588a197cbe2decf6523d678f7222814bbdef5d0da6bc22abb5eaf28d6e9558288c44fbda7fb03b923c05d');
INSERT INTO public.feature VALUES (5, 60, 19250, 1798192116339, 1798192047504, '\x78bb26f48f9f9dd13b0ec2301045d11d8de6ff59052ba04840a9e8a8d93b4110233916024a371eddf37680f352c11e38d1e93c0b2e1ba8634f4ac5862fd7caf545e422d5132fd3e5fac11801dd2bdcbf943e74d06ca0aad979abb266ecd40981f3716a044feb4fcedcfc13dc12abcdd02e3dd73070448e360a8348460cb6311075b53f173a70171cc018da0573052a0d83bd6c1cacbc6ab0b56062f04a7d076f979ec101ee2cd6820942156b10ac4022123f051f6f7751e9c0fa');
INSERT INTO public.feature VALUES (5, 61, 19500, 1798192117339, 1798192047566, '\x78bb26f48f9fa5d23b0ec2301045d11d8de6e337f6ac222ba04840a9e8a8d93b11012b38e62351bb78f2b9b3039ce6c8ea9947399e26e3f909ead2924a80f9e11a454245b259b4c4f378be7c30664ac5d8f023f4d0384b2246b1865bad2063872ecb8b27f4ddd529a0a5f28b5284975aa12ead318c3421509b08795645270dc8d27df5eb856f2ffb5db0415f015429973d80001c5d0063ef0340960f222a80268257c5cdd20a80255cb06d004a12f10e402231b3fc17c0e17a03ebcbccd8');
INSERT INTO public.feature VALUES (5, 62, 19750, 1798192118339, 1798192047614, '\x78bb26f48f9fb5d2410e82400c05d00b99a6bfedb4cc2938810bd0b072e7dabb6b02438681185c7880dfb4ef7707384e39c48307dceea3f254405d5a52e448bcb8e60e59804e35b7c4d3f0787e3166324b617212ba6f9c01029b6db8e774030e26b19063f339b1b857f16afe5c41503256ac4d803454d241214e86cf5da7ff7a5b5175ce6559b2ec57b7d74ba311a40639a7216e3f6b94f945a33385ae1a429c1c72a09108ee817f685c5f6fc165dcaf');
INSERT INTO public.feature VALUES (5, 63, 20000, 1798192119339, 1798192047668, '\x78bb26f48f9fb5d23d0ec2300c05e00ba1c8cf7f494ed11330b4a04e6cccdc9d4869ab3454a80c64b62de77bfe009ce61cd9238db8dd27a1790575e94999ca5b5c734266208be49e781e1fcf2fc6143429134e420f9db3055281efb86b77070e0a1c2d1f9bd78ec5bd696fe6d70834283cd99604821acc0f02f15269514fdff53ea2e63b9765c975bf36bd81f71a2920a9ca390d4bbf626ce32b860520126f185c841d7280512add23fe81717dbd01080cdc97');
INSERT INTO public.feature VALUES (5, 64, 20250, 1798192120339, 1798192047784, '\x78bb26f48f9f95d33b0ec2301004d0bb70006bffde3d052740884052f129404814dc9d48042b31110ab58bb1df8cbf009b2e3259861dee0f0d43f70135a949094861700dc72024608e9ab8db1dafbf8d8530342f945e57d096484ca3f2260931fc52c7fe24c4e7e1df9903be2406752d1d949877159a22144b21989c8d7da6174d2c26ba60deeda3dd9e2ef7f6d49e6fab6961c30dc7bdad69ca2009c2c82b064471e23fc6879e303b1606eb1fe68085a1c434835226101a3b0806cf38484266ce0b1cc6df7bbadacdf305a79fd128');
INSERT INTO public.feature VALUES (5, 65, 20500, 1798192121339, 1798192047784, '\x78bb26f48f9fadd2310ec2300c05d00b21cbdf8e9de4143d010305756263e6ee0425546da85006e6c4fac9fbfe029c971cc5235f70bdcdcacb07d4ad271536e6e69a13b240a09a7be2e5727ffc3686b0bfe786a4a70edac82db2edbceb74270e2691108ed1eb44830f64099e56ff35a2d6904839b2ae6da05c174b07a53805580cc3bbbdaf69f3a3537be7b6b9497a0846891b84500c4018654ed00d448ba810006991da4294f370006104f7887f429c9f2ff2cdd72f');
INSERT INTO public.feature VALUES (5, 66, 20750, 1798192122339, 1798192047922, '\x78bb26f48f9fadd2490ec2300c05d00b21cb53ecf8143d018b1694153bd6dc1d5569513aa854887564ebe77d6f008712cee6d8d3ed3e089619d46c4dcae80927d7c8144ccc22b1262efde3796c8c64ea2127a9bb95b480e6ecb400afd3a7c9ebcbc4decc36cb6b030e2c61f12982c0c838eff461a0945c4f9ff5b2a1e62f9729e49caf2dafe30d85d018ef1b052130b9fca051f7578d0055a3dc682475f41d8d04643632fe5fe3fa7a031d04ddbc');
INSERT INTO public.feature VALUES (5, 67, 21000, 1798192123339, 1798192048030, '\x78bb26f48f9fadd2410ec2201005d0bbb8368499811938454fd09856e9caea4263e2a277b74929a1d818161ee0cf0ceff305d80f5e90457770bef4a4871594a52445d05a4757efc0232011f99278e8ae8fdfc6e235b1a9946e0a68a70cb0f0c67b4917e2a01510e33efa9288f0a2c8b333c93fad586ab08aad114a6d80725ec8ed94c273d08aa9f8dbe11d4ee3fd15c6707b1eb66d650f3bc673f3021bdc7a9072e02c54792038a8f0c8e2d9fc3e5acdcd5b4e18a8c8f22e8655c02cf0778cf5cc766aa70f7c48e05c');
INSERT INTO public.feature VALUES (5, 68, 21250, 1798192124339, 1798192048101, '\x78bb26f48f9fb5d23d0ec2300c05e00b21cb3fb11d9fa2276068419dd898b93ba0a4551a2a5406c60cb65ebee70fc0690e67731ce9729d04e705d4724fcac48ad53532c5eb9d44a2279ec7dbfd8b310232b3663d283d74d00a9c4c6ce35da63b71422009dd472f1315be196ff6970e045c29a5b50a82f088b4d38843ca8a72f8b0b71d35df39d5904bbeb6be817b0db1f48e7744237bfcae51f7170d0533725d3518501d7947c38011d1fea1717e3c01aa4edd1e');
INSERT INTO public.feature VALUES (5, 69, 21500, 1798192125339, 1798192048142, '\x78bb26f48f9fadd23d0ec2300c05e00b21cb76fc139fa22760a0a04e6cccdc1d5549ab3454502432e759cef7f206384ee16c8e17badec684d3026ad193322962758d4cc1c49a52f4c4d3e5fef86c4c92990e420f9d73826cd978c35dd21d3821a0ec8b97fb55bd0937d34b0109c45162ed814083dd77ea30105297c3bf7a5b50f398535d72d9afed6ee0de222575fa6e11101ee2bf6bd4f94543c01433af1a0c3c9f1d0d05329b83ffd7383f5fbd26dc8c');
INSERT INTO public.feature VALUES (5, 70, 21750, 1798192126339, 1798192048274, '\x78bb26f48f9fb5d2410e82301005d0bbb8364dff4c3bed9c821318035a56a20b8d890bef0e09d00012c342d7934efadf9f0fc0aad640126c89d3b9625b8fa0c12e4909c1dbc155239440c2ac4be2babcdcbf185bc3515cd48dd0c5c2998d579638e3ee5f6f06ef27033aac8140b27ddedf572026c291cb4dc04476e2570a11e3e083db70d7e9958ecded999a747dece64d4d52ed87ef4ecb2b688ee10d4585fe0ca3cb205dfa8c91f78f1870109e62208057307c872a017fc038bc5b0c8ade0b');
INSERT INTO public.feature VALUES (5, 71, 22000, 1798192127339, 1798192048365, '\x78bb26f48f9fa592410ec2300c047f64d96b274e5ed1177068413d71e3ccdf4905894a28a815ca31919d99dd0f81d39c1dd17994f365529eab50975e29c0cc2faf394986c05573af781eafb7df8e2571393b4d0f9de840129377bacb4f38a703d2a10484a63e500845434ba02e99eaad1bd0e21012cd216ea412c9a4bcdd51ee75a9bf6535e01ddd48453d75ecec491c38006f4c658c347a901a2c37fab6e7895fa05425adf05d826dd02fd6e2d29b3fe84ff707b1d3cd12');
INSERT INTO public.feature VALUES (5, 72, 22250, 1798192128339, 1798192048424, '\x78bb26f48f9f9dd1390ec2301445d11d7dfd7958455640918052d151b377222046980811e4def63def03709a2bd803473a9e26c179050dee4999d9f0e95a49c5c429523df13c9e2f5f8c11d05945e547e9a18356882492ce1b6b39913bd885a0d0b2e927605a681ba1bdf3d8c2c08428db240c9c25b1b18c83d2fda2bff619f83dd7966f15599f1be6e17b72b5c0cb5aad81cbabb53db2b68aab736b2550b7ad5403720fda957ab8de00ea94c152');
INSERT INTO public.feature VALUES (5, 73, 22500, 1798192129339, 1798192048556, '\x78bb26f48f9f9dd23b0ec2301045d11d8de6e3f9ad222ba04840a9e8a8d93b44248ee45888d05b1addf37c009ce67436c791aeb74970de405d5a5266455c5d3328993845b2259ec7fbe3bb312b91c68fd243034d0a5cd01a6f460fa3833a21505af6e10b82ab71f54ff0b2bc5d57a8873e6328048a53dd84c05d9c3bd31814522f7f0e3470d34b10aa87de48b538f1cbde12eeb8c71a9865ca5ebb9d99560b0c29566b19d484bd53ab40668bcb89dacbf30511d5c11b');
INSERT INTO public.feature VALUES (5, 74, 22750, 1798192130339, 1798192048653, '\x78bb26f48f9f9dd13b6e82311085d11d8de6ce785eab60052978e8afe85267ef71047188b110505a966c7de7de011eb60af1e03d8ea783f2f60b1a6d261509e3ab6b254aa0ac5a33f1b63f7f3e3676b68c7a527a374123880d6df2968254dea9a3df48da1abebf94d66cf8a3913874cc307ebaacd14fac6163142175635d6ce3d4603f7e6f2db493ffc1459d193e077333f655300cb90e2e6a9c917fc149824179f3d325d828fa0937c1a956b50836827be0a5e08faf6f0443c0c8');
INSERT INTO public.feature VALUES (5, 75, 23000, 1798192131339, 1798192048764, '\x78bb26f48f9f9dd23b0ec2400c45d11d597efe8c3dabc80a2812502a3a6af64e5060503e4284722aeb9e371bc061ac2125b8c7f932288f6fd0f035a92833bf5c6ba20a14aa754d3cf6d7db77e3f064b61fa5bb153484203557ded034c7461d4c12baefee461aa98d1f20f794b6423b348f91a466ae6d13904c1cd899a690c1c3fe1ca89365af53497b6a2d7ab92235ecc037532663c94f6e997640ab6d67e6da422e0eb45a99ded57ca7d609a5040ed59eee0fc4abc0d5');
INSERT INTO public.feature VALUES (5, 76, 23250, 1798192132339, 1798192048848, '\x78bb26f48f9f9dd1cb0dc2400c84e18e2c7bbceb4715a9804300e5c48d33bd030a5989cd0a01158cfe6f7680c7251de63ccbe97c545e3650b79e148aca2fd70c498842357be265be5c3f1b23a25a7c293d75d0221411de794b4649dba9cb732ceb185e8c8c459b3f94028276435b5adf304215d7768a902a870ebe312a52bdfcf9d084f7e0a0e4b0bed70beab85715e35ef0a307de7a93ac00a5f56e436b6e506446b65c9027730e722b8999cb4fb987db1df33ac0b3');
INSERT INTO public.feature VALUES (5, 77, 23500, 1798192133339, 1798192048945, '\x78bb26f48f9f9dd13b12c2300c45d11d69f464599f55b0020a3e938a8e9abd934cc080f13080fbd8b9e7bd01eea77431e71d0ec77de1e90eeade934aa9cc37d70ca4a0cc277be269773a7f367691ccf2a5f4a6838692824be78d745dfeb853079384e9185e9512d2f883c418de56680fad63144a0bb449402ac060189bbfaaae7fceb391d75aa3594abcaf750f8d616d311bd7c2c8586bcb55124e79e4b697d6dce52e8b78ea15adee83e04a3073fc14bcbd5c0138b2c04b');
INSERT INTO public.feature VALUES (5, 78, 23750, 1798192134339, 1798192049041, '\x78bb26f48f9f9dd13d0e82401086e11b4de67f764ec1092c40436567edddc5081bb2ac462d29c8ecfb7c07c069ce600f1ce97c9904e70d344a4bca1286ab6b164a2651916c89e7f17afb6c2c9afea5f3d03073822b79a3cdca817430a7e51433f5d9c301dd2a7e028a60d40deaa1d71406ecf97cf5ba0803318774867150b2d03fe719b8e94528e97ae84d0ae9f572a137bd6a9066a5062f9fa1b60bde2e4d9b47ec8369f9dbd53bc106e41ef453f0e9fe0077acc070');
INSERT INTO public.feature VALUES (5, 79, 24000, 1798192135339, 1798192049163, '\x78bb26f48f9f9dd13b0ec2301045d11d8de6e3f9ad222ba0488252d151b37782488ce41804d42ec6f7bc03e0b4a4b3398e349f27c16507f56c49b920e2e69a41c9242a922df1325eae1f8c1150bdb8ea97d243034d0a69ae8d372bba94833a21083dbed8831705628bea2fc018e275867ae9b9868246a2d751043ca948671b83426be39f0b0ddc041b243137c142e4d1ebe57c934b011e9135378022bdbc72f73bd3f6ccc6ca35970113ad97bb329a39fd947bbadd01ef58c0a2');
INSERT INTO public.feature VALUES (5, 80, 24250, 1798192136339, 1798192049261, '\x78bb26f48f9f9dd14d6e02310c86e11b59feecf8ef149c80c540352b76ac7b7718c1a46a88aac23a8aacf7f95e004f6b8578f082f3d74979dd419347526962fc74ad4409d4556b245e97cbf56fe308ce68ff943e0cd030e22c1fbc45859bbca8e3fee26e7378150adf3e3dfd8b3432adcfd02f3dd668d4225dfb284a8a149d6ce3d4605be0470b1de477b05325db180c3303a6c159310f96a056663d5829c1d01edc2fedc1db503fc1a054b04c828de01e782bf8f87d033d4bc0f8');
INSERT INTO public.feature VALUES (5, 81, 24500, 1798192137339, 1798192049324, '\x78bb26f48f9f9dd13b0ec2400c45d11d59f6f32fb38aac802201a5a2a366ef44824ca4c98080de9275cf3b00ce4b4944f224e7cbacbc6ca083b4a430677eb996410a4453b5b4c4cb74bd7d36660f28fb97d463230d232fa5f136831b0eeac20477ebc38b520c66d5bf50286b5d61fbf3dc22c88a67d449842403436799f5523cedcf7d4634b5ba16e82157008f7eaebdcb5dfb78af350a17e49ebb3daabd70f1da0bb204b4d3eb2411293ff59eee0f1f7cc039');
INSERT INTO public.feature VALUES (5, 82, 24750, 1798192138339, 1798192049437, '\x78bb26f48f9fa5d24b6e02311045d11d95aa5eb97eab600519d0a01e3163ccde6914e224c62024c62db775cff303e0b256c083f772382ecaeb0f686224450be3bb6ba5144453b546e2757f3abf3066da0e9bd49bd0bbc15940de900337c4d4fc015db62fc13a7747916b4ae70f3265465fa1dff43d865106aaf54d9418b09c4ce3a4aced8d07fef7613fdb6b87fffd48e2b236f46b43f1b45f913eef57270ff1debffdd8c27ffbfb4dcb9d87d3a5e7e396df64926fc451f8acffeb720588fecc6a');
INSERT INTO public.feature VALUES (5, 83, 25000, 1798192139339, 1798192049526, '\x78bb26f48f9fb5d2490ec2300c05d00b21cb43e2e1143d018b16d4153bd6dc1da1a4280d150a0b0ef02dfb7d7f002e6b18abe14c97eb22b86ea02e3d296744acaee1144c1222d113aff3edfec51841d9c875107aea9c0db285f08ebba43b704260cd7e6c5e12d5bd8937f34b05198253d2771304e6ec7a5088014b7a690cfef5bea2e69c535d72dbaf6d6fe2bd0625a0a0210c41d55f31b6f1c5428108dd1b8b2cc27660a1ff50383f9ec82ddb60');
INSERT INTO public.feature VALUES (5, 84, 25250, 1798192140339, 1798192049638, '\x78bb26f48f9fb5d23d0ec2300c05e00b21cb7f899353f4040c2da8131b3377a7286995a42974e100b6fcbee71de03447636f38d2ed3e09ce2b68d096941d3bccae3150645214892df13c3e9edf8d45904d4e4a0f0db48328a85279a7e9469c10965c7df33490dd8be9627daac08112a26d4d1078f65e3a8518b0e847e3e45fd71515692ef9c8f5beb2bd816b0c5d22b2d86f8ce3f73ba6d896270a03d5c03505327728fc3f10aeaf374ff0dbf1');
INSERT INTO public.feature VALUES (5, 85, 25500, 1798192141339, 1798192049745, '\x78bb26f48f9fadd23b0ec2300c06e00b21cbafc4f6297a028606d4898d99bb53a9216a438532b0dbb2fdfdfe022c4b1867c3996ef722b87c403df5a49c1262750da7605212899e78991fcfdfc6c2643c083d75ce093cb3d8817bebeec009615d98cecdb78eea9e20c4591b7f1bb1a56020c98d5a1804ee1c729289c30ae93efcdac79476175dea9efbe0263e4228b046d63188d018803058eb28378836a254a7cc19ad4130a8239d38d83f05aeaf373489d5fa');
INSERT INTO public.feature VALUES (5, 86, 25750, 1798192142339, 1798192049863, '\x78bb26f48f9fc5d23b0ec3300806e00b55166063c32972820e492b4fdd3af7ee8dea87a81b55deb21a90e0fbfd03b8654d1413ac78bb6f1e7203953892122786eaaa824a18c87b1d89f3fa78fe312e1053c8cb605c3a8db37d98902e95aa6d66fbcca7204e770feef8e4822788071988db1b45a6bff2772ae6327bd478cfa56edf166f3bdb50173a038a1d5308daa1d0b130e001543a8be8fa7a0363f3f634');
INSERT INTO public.feature VALUES (5, 87, 26000, 1798192143339, 1798192050037, '\x78bb26f48f9fb5d2c10ec2300806e0173284022df0147b020f9b66276f9e7d775dda99b65b741e3c360d04be9f0de034bb52521cc3e53a31ce2ba8694f4a09118bab5b700ac2ccde13cfe3edfec118c110d5f920f4d0391388a1a4863b571f06cf3f05bdaaad9a677f793d7d99b4c410207ac2b893860363e074f8a8db7caa5d4e65c875be3aba815a8a089144e53b45402011fb55e3dd3f6b282ccb7ba5c189d47634ec1f0ee7c713009edc2a');
INSERT INTO public.feature VALUES (5, 88, 26250, 1798192144339, 1798192050085, '\x78bb26f48f9fa5d2490ec2300c05d00b21cb4306fb143d41172da82b76ac7b77243228091514b18de3c87e3f6f80eb669143c485aeb755702ba0aa232907f6985d4dc9989c13b191785bee8f0fc609e214f23418a79b8d737b70423a55b276d35b7b5e050fa64652f1199089dc4106068224e1f457ee5369366b971af7b9e4e9cbe065e636d4897b280f682ed0772b42604ff62b577d3f893990e083ab62043eaaf28198fe67957c7a8f799ff727c288e903');
INSERT INTO public.feature VALUES (5, 89, 26500, 1798192145339, 1798192050165, '\x78bb26f48f9fadd23b0ec3200c06e00b55c80f0cf814394186d08aa95be7dcbd48100469543164b66cd9dfef1fc098d493f3b0e1f31519d2011af44c4a4e00aaab0654422bcc7a264edbfbf3c7180c7b44c549e8e5e48c26380619b84bf73478a954f4aeb71b5efcc5b0b20f2d865cce67e3451a98af621ba69f7acca7bbe551973cf6eba35b68a420e3012cdd46e14cfe0392a6d1e6c75a16a5809d067b71ee4243ef7358f775ff025815d991');
INSERT INTO public.feature VALUES (5, 90, 26750, 1798192146339, 1798192050282, '\x78bb26f48f9fc5d23b0ec2300c06e00ba1c88fd88d4fd11330b4a04c6cccdc1d4492caa415cad635b625fbfbb3035cb34da4132c78bbaf0cb9811af4a49f2e81ea6a098d302ab3f5c479793cff18178821e4b9332e9dced93f0c48974ad576b3dbccb7108390a86df8189220d94106088139a6e1affc9b8abbcc1fd5df73a9dbb7c5dbce3ed499ce80d2400caa0e2a320b1d40d95944d7d71b4365f61d');
INSERT INTO public.feature VALUES (5, 91, 27000, 1798192147339, 1798192050382, '\x78bb26f48f9fadd2b10e82400c06e077713697f65aafed53f004c4801e93e8a03171e0dd1dee200712c3c0dcb469bfbf3f806d67e2834083976b4bd08da0864b522f00905d4dd13cb210d992b86b6ecf3fc6e030a8306d84ae16cec14120d31977eade0c9e2a19bde82d86277f76a466530adea1b1d79530101c11eb869f8e9f78ee1fefd8c7fbeb304fa9b8e898571db72c03acfc1c441c8a06da0d441c05659e4ca6f96d2ec3c9100b1400065c41b1dd39eaa11ebeddf5df70');
INSERT INTO public.feature VALUES (5, 92, 27250, 1798192148339, 1798192050433, '\x78bb26f48f9fa5924b0e82500c4577d4f4f3fa5b052b70001a46ce1cbb7789c08b3ed1409c37bd3de7f643e030a6b339f674be0c82e32a34b955cace8a8bd70c4aa61222d92a1efbebed876384926a65a7e7aed1ac90866c8dede9120d3be09c10440a55f50aa66c521ba8317311654a788e2f7d101829c5462df3e2d8f1ddaf5ffdadac8edfe9133c0a6a434fe9e607e059212c2abb4f170b7165af212bbb2446547606628cdc60cfbfa84ff7079798cbcc');
INSERT INTO public.feature VALUES (5, 93, 27500, 1798192149339, 1798192050540, '\x78bb26f48f9fa5933b0ec2300c406f64f913dbf1297a028616d4898d99bb13d412200da8883951acf79eb31138cde16c8e231d4f93e0fc101ad22a6557c4d56b640aa61422d12a9ec7f3e58b6304430af79da287c6b342f2506974a3e6d0483f584f0462e155be6430d39aa08e594a243076e61a84a19c8675ba108248ca3bd6fb75ad3fd51af89dbebc8e98a8a1a7922f78035f2e33a1f7f90b2f99e6273f48a6fb7f5905d4498b000351f5ca4f10a61dfaf88bfb70bd01114bcb73');
INSERT INTO public.feature VALUES (5, 94, 27750, 1798192150339, 1798192050652, '\x78bb26f48f9f9dd1310ec2300c85e11b59f67362c7a7e8091828a8131b33772788928ab4a0c29ac5f9bfb7021ca77098f3514ee751797a8146ea49e19e79768d2201c9ac1a3df174bc5cbf1833695183ef841e3a67a3246ad1717384dbf2ba433d31a1b036fc4226c2d13668779e53181513b3b60848c09c3786911aa8a9fc39cf80f7dca8df80a3cb15203256b5f53400fb100ccad0d482255535cb2db85d1a670f7579acb40467b06e04c74fa987db1da10cc001');
INSERT INTO public.feature VALUES (5, 95, 28000, 1798192151339, 1798192050753, '\x78bb26f48f9f9d923b0ec2400c056f64f9f9b35e9f2227a04840a9e8a8b93b89082bb1448850bb783b33fb21709a33a4048f385f26e5f92534bd572a959937af599102876af68ae7f17afbe298c9b8c0ea8fa287ce73a54844e974439697e0807463f262dadcc3882dd112b4996789a0cab29eb720207185ec740193ea4af7579d41de69a1842c3dad426dfdda1ded328d10dd0786537aa0013b31436b036e4bd3762ec5ab356021a916b9039c87504ff707d565bfc8');
INSERT INTO public.feature VALUES (5, 96, 28250, 1798192152339, 1798192050849, '\x78bb26f48f9f9dd1310ec2300c85e11b59f673ecd8a7e809180aa8131b3377a7a834486941c09ec8fafeb709789cb2c22b8f723a1f95a735687a9f1401e367d70c49884135fbc4d378b97e68cca4caccf165e8a1eb2c4a5a115d6e09b7ea9be8c2044dd9efae4128f0967f7e9c51acadd02e2d63547218d036112a258bee4c230f62893f071ad081839c051d5819a5ec8359fd0d78fe26d1bc95a49ae5cbbb1e5abcb31e2ed2bc200e71dbf1e64fd2c3ed0e6e67bf1e');
INSERT INTO public.feature VALUES (5, 97, 28500, 1798192153339, 1798192050972, '\x78bb26f48f9f9d913b0ec23010056f64edc7ebf53b454e4091805cd15173778c420c381602cad5164f33b313b814b824a7998fa745a96c42e1bd52c946f4f08acc10365545afb8cce7cb67c79a2867f9d2f4d489160ac8dae9164033efa473fd58e4b1774130726efa59424acaadc236b4b688f588909684032260833275940df9cf3e93bce3720c4992f5bcea6988cbb8771be27260f2f8c4f57a37912f432baf555e326bbc12bcb61ee0e227d0c3f5064d20bef3');
INSERT INTO public.feature VALUES (5, 98, 28750, 1798192154339, 1798192051058, '\x78bb26f48f9f9d91410ec2300c047f14796da7b65fd11770688b7ae2c699bfd38a36a03420e01c29eb9939081ce730ee8c064ce75168de8586d74ad92dd3e6351cc1c82a12b5e279b85c3f3b668d807c69baaf444352f690ca37434971b08e75ccd0162f9402998bff486e302d19cad2a38625a1ec5ea2203919b4d106ffc6e9b962a5e5023db0aa78d744e537a4bcfe13564873a2251c9ea4fbceb83d8b82e395344b7083347e023dddee4c9bbe42');
INSERT INTO public.feature VALUES (5, 99, 29000, 1798192155339, 1798192051161, '\x78bb26f48f9fa5d1cb09c2401485e18e2ef7fda82215b8884a56ee5cdbbb42cc289341442b38fcdfd9011e970af6c0994ee7a3e0b28156f5a45c88f874ada4623213a99e78992fd7cfc68246685f4a4f1d3407501177de5a195e3b754260f1b17b81553837fe000e71692fb4a1f58c044b53699f10a4670e9ea91f9f99b80b4540dd85b273a68e438bc6a59210a4da4aeb51ca49afd26d692d75b0507a2f7511fdbbf470bb032fbabdeb');
INSERT INTO public.feature VALUES (5, 100, 29250, 1798192156339, 1798192051240, '\x78bb26f48f9fa5d1410ac2400c85e11b85bc64924c4ed113b86895aedcb9f6ee16b4a34e8b88ee03e1ffde06709a33c483471c4f93f2bc8282b9379514e3076c56a4c05c357be3793c5f3e203355142bfaa5f4d041077142bdf34661ceb2510793a8d83ebc2879a0f103e4aeb5add01eddc770b27091b6c9720d2f65679afc719a41de4be1c450ed4b0d567cb754aaee977aa180e93335484dd152dba7355551235e52c597f8bf530fd71b29a5be24');
INSERT INTO public.feature VALUES (5, 101, 29500, 1798192157339, 1798192051328, '\x78bb26f48f9fadd1410e02210c85e11b91f695527a8a39818b190d2b77aebdbb243a0419628c714d4af37f3d006ec50dc968e5f365132a3b28138fa670257ac17a6607ab89f8685cd6ebed33b228eaf097d4cb200d84282603b8c0c80eea4c81553087973ae5cacddf424d6a9f748b9ed7488129526c47a9af06d1c96dfcc7db2c782f650d961443293427c9b35490cc4b918329f5a58829722b6d8bf6524fd9b82b05e21f4a4ff707f32dbe20');
INSERT INTO public.feature VALUES (5, 102, 29750, 1798192158339, 1798192051452, '\x78bb26f48f9fa5d14b0ec2300c45d11d59b65f6cc7abe80a18b4a08e983166ef50d18f142284601cc9d13def0d709a33d48347395f26f0bc810a6b6baa19c62b6c564915ab40b6c6f378bd7d46e6b4e2295f5a0f0db51aa5a0015758497d63172641b1bebc3bd59ab60f10a4eefbe5e3a3697dad2c867d1425f14074b6c91fb719b4090599c19a524430faa55eb55ffabc14e947695d4a2d8ed2eda757aa916a59f65f53851c8cbf4b4ff7073a62be4f');
INSERT INTO public.feature VALUES (5, 103, 30000, 1798192159339, 1798192051568, '\x78bb26f48f9fbdd2310ec2300c05d00b21cbf677127c8a9e80a105656263e6ee5424add280a02c648d6cd9effb0570ca9e34261ee57c99c0790115466f0a9e5f85f5a3b84a70c07be33c5e6f1f9099580392c49dd443276d0455c706bc54ef262f3f95bda96d9a97041219bbae3928a939e29b3884771ff4369b668b431d6f99ac8d6dd01ec1602cdf1184499efbfcc850db17062399330bab83504448f63787d3fd01ab8fdb04');
INSERT INTO public.feature VALUES (5, 104, 30250, 1798192160339, 1798192051649, '\x78bb26f48f9fbdd23b0ec2300c06e00ba1c8afd8f1297a02861694898d99bb539414d2805016982d5bf6f7fb0d70c96ea406339ece0b43de4011a43765a00815d6133aa102b3f7c679be5cbf23031b93f8a0f5d451731035df8197e661f252a9ec4def6b76094003993c9ea8e680c160bdfb431c08c30fbdcfa6b9e250d7db366b639ba8376081147f8550876f0a49d6ab9f0a14a26ae4bf291c6f770c16dbc7');
INSERT INTO public.feature VALUES (5, 105, 30500, 1798192161339, 1798192051732, '\x78bb26f48f9fbdd2310ec2300c05d0bb30a3c88e13c73e454f80500be9446100213170778a52a236542813b365fde47d7f0176bd06cb015a3c1c3b82fe038ae04b53020f30c1aaa05a6424d2d2b86f4fd71fc86800c6c84ae8a67046a3e4c02db8d376018e6040c4ae9ba78dc99d0d2bf9ac9f135209344e2568ee020da932af54825071d4f111f7c3e51e8778be6d9635cdbeb49d1e3a6faeb14b096f0884b14a0203b90a096f90ad60a6c81189221870f496ca14e251ecbf2876cf1745d9dae9');
INSERT INTO public.feature VALUES (5, 106, 30750, 1798192162339, 1798192051885, '\x78bb26f48f9fadd23b0ec2301045d11d8de6e3e7f1ac222ba04840a9e8a8d93b4104439c808244edc2bee77905388ce19a9d7b399e06e3f1092a9c5b536307cfb0512454b29a456b3cf6e7cb1764a65444773a770d732244dc5fb6d0e6523c023fa02b2827b56a2f426a409da0def358a2101ba4eea1a41ec0c62cb1e35fbfffe74f3375baec764a490c4db7985be455b64c27b0ed70332ae1a8e120c0ad76d77b86f9745278754f483e39fcbdfb70bd016164ca11');
INSERT INTO public.feature VALUES (5, 107, 31000, 1798192163339, 1798192052012, '\x78bb26f48f9fad923b0ec2400c056f64f9b3fe9d2227a048405bd15173779002abb059500a4ef03c33de095c6a3a9be34ce7cb2258df4209bd772a84882fb119944c2622d93baef3f5f65b325b31e383aaa7ce74405a6276c289b838efb4130262f2d8bc1ab864b600061acfc35a87b6b4e650b02812ad0a819b0fd2e481dfdefef4b754137f821b4448f11e5cc2d546e0845ac6e09c60a8b205cfa2dac0dbd20a2ee05eb27133b8fe1dfb747f007427c9e7');
INSERT INTO public.feature VALUES (5, 108, 31250, 1798192164339, 1798192052045, '\x78bb26f48f9fbdd24b0ec2300c04d00b21cbe324767c8a9e80450bca8a1d6bee0e523fa4a14261c301c6b2dff803702a6ea2c6232ed729705941c1b9350d90c40bac67b8406308de1a97f176ff8ecc317b10ebb41e1a6a25b6c8d889cfe9c6dcc92dcab1fa1c58e4ab74357e2e21514212dfba10c2eb7a3da804dcfdd4fb7eaa434ecb7eeb6a757583ec1d12590e1ebb1cd404bf426cf3570885ea1b0214d9157f83383f9ea323db67');
INSERT INTO public.feature VALUES (5, 109, 31500, 1798192165339, 1798192052151, '\x78bb26f48f9fbdd2390e02310c05d00b21cb4b9cc4a7981350cc8052d15173778a2c4ac2088586037ccb7edf1f8047b2c03ee04eb7fb21982a28a1cda6428a58602d92317915b1d938ed8fe71764049218435c94de26680f62e4dde09dd393382130b39ea3e74481efe2ddfcdc8182a2396b553020b1f1492384cb3f3dd6d35d7229fbd5d5fae6361e21028893684b10145cfc15a2cdaf10a82e708320f0a8ecff06717dbd01148ddb1e');
INSERT INTO public.feature VALUES (5, 110, 31750, 1798192166339, 1798192052289, '\x78bb26f48f9fb5d23b0ec3200c06e00b55c88f60f02972820c492ba66e9d73f74ae52143ab8a252bc6c8fe7ebe008fa48124c08ef7c7c1902a28228ca68cc14381d5884a28c2aca371da9faf3fc859624a791d90f34d036d0f26a873a5709bded6f329885b14909a3e395890e5470808d3dfb84fc42c65f71957b995c1ebcc755c1be84abd9138f6b2d0354cedf12ae5bd426c52e854235d0095717a8ceddcce37d4a8e879');
INSERT INTO public.feature VALUES (5, 111, 32000, 1798192167339, 1798192052377, '\x78bb26f48f9fbdd23b0ec2300c06e00b21cbafd8f1297a028616d4898d99bb8394344a5b046561b66cd9dfef1de03487b3398e74b94e82f3024a445b536144acb0912998cc45626b3c8fb7fb076404450dcd07a5870db48086e5b4f22edd87c54ba5aa77bdddf0128080f9ebc496038126127b1307e1e1875e67d39d71aafb2dabf5b10dbc5648c0cac9bf2b108133f3af106d7e815010b66c0d82013d52fe1bc4f9f104d54fdb79');
INSERT INTO public.feature VALUES (5, 112, 32250, 1798192168339, 1798192052437, '\x78bb26f48f9fadd23b0ec2400c45d11d59f3fc19dbabc80a280228151d357b07113282494029588175cff30af038a573f532e2743e4a991650807b5361b6f282cd40326a88646f3c8d97eb6f648f48919dd44327ed840ce30e1c61456dc58e42ca16dbf23012716d03380583d1766897e6392a195b725b85a92074631b941ddffdfed5dfc61af8335d88bd585f8e4cc8ba1ce44f91ad72a734456de54916306fe5cba1395cc95c455b38e8319fcaffcb0fb73bcdf9ca9d');
INSERT INTO public.feature VALUES (5, 113, 32500, 1798192169339, 1798192052560, '\x78bb26f48f9fad923d0ec2300c466f14f9b313ff9ca2276028a04e6cccdc9d48a5a14a5bd481319215ebbde78dc0eb14c66a34e276bf0a4d8b50407aa7c285e823361cc1d01089def1343e9e3f24531255779c343d74a281445ebcf30de3c8bab18eba0ce4fbe28513bb70f35f7f96d056a12d9a63782282e6d6a40e0b87eda4019d38eef5511fb51ab8432f2922a443e71c96f7c8593d1f9023158bd2c83d5579902ffab26846af2fabb957e845c9fcffe897d71bef0ccab3');
INSERT INTO public.feature VALUES (5, 114, 32750, 1798192170339, 1798192052688, '\x78bb26f48f9fa591410ec2300c047f64d9eb388e5fd11770688b7ae2c699bf13441b89b4200477cbab99d9099c967064e751e6f3a4bc6c424552ef54e1c6abd828121067d5e81d2fe3e5fa4132932804e54bd343275a9c228a75be61e24977d6854933fbb178cd941dd2fc07091cad421b7ac630f294425b13a130443a4823bfb619f08a0a264b1c3daad70ce508d532e32daaebe3d38a5a8f6bf4d258dbd2c60a84596305710daeffb39e6e77b8e6beb3');
INSERT INTO public.feature VALUES (5, 115, 33000, 1798192171339, 1798192052733, '\x78bb26f48f9fa5d1310ec2300c85e11b597e761cc7a7e809185a50273666ee4eabb69148238460cee0fcdf3b014e73b864e711d7dba43c1fa080b5a6aaccbcc34641081caad11acfe3fdf101998903c9ed4be9a1810e0a8395c61b9138cb491d4ceade7797e54dd76fecfc50cae1a82bd443db1846c95551370115e182ce34f8759b41de5397df07a7536a5681f6528dc3faadaa14b22e75b40a8998d7d67a696b755214f1da2a9416def8bff5f27c019837be91');
INSERT INTO public.feature VALUES (5, 116, 33250, 1798192172339, 1798192052813, '\x78bb26f48f9fa5d1c10dc2300c85e18dac3c3bb6e3293a018716d41337ceec4e2b4224d2082158c0d6ffbd03e0b286b3799a71be2c92d6172860bda9086baab051100c6791e88dd7f97afb809c085172922fa5a70e1a46ca593b6f18d8f5a08e4412367677a6a27b64e5dfee824b1ba1fd796e91c9353bda24a0b2210c86c1afcb4cfc1eca5b95a6e842c53c721986bac7b8144e9e4c5b69d94a6d67a9a9edd3522180bc97d754267673fdbff5747f00750dbe49');
INSERT INTO public.feature VALUES (5, 117, 33500, 1798192173339, 1798192052930, '\x78bb26f48f9fa5d1310ec2300c85e11b597e766d27a7e809185a50273666ee8e424ba0694108e648b1feef6d00c7298778f080e369549e1ea028786b5355635e6073421684aae6d6781ace97cfc8a9cb6a5f4af70d348c9c5334de8a90f265a38ef262fbee4884cc51f99dba6c2275857a681e2328d8ca89651390b00876a6c1afdbf4b24e75f2b040930ab7c4b29bca9037ad4aa2e1b535914af2676bbd34b7deff627f690d61ebfe6f3d5c6f8247be74');
INSERT INTO public.feature VALUES (5, 118, 33750, 1798192174339, 1798192053041, '\x78bb26f48f9fa5d1bb0d02311045d18e46f3e6ef2aa88080056d44464cef80582c302b84207630bee7bd014e734b89e41df68749797e8002359aaaa6f302db0a4d90a6da46e379773c7d4066529372ff527a3340177132dae00d446bf6a68eeb3166acc35b10eaf6fdc53f28435a5fa11fba8fe1248054df44281d1a2bd3e0d76d36f29a0a9026c7902a2c505f4b158b5a4f55a552979e6a24598ededa2f4dcbb3b33da74aa8d9ffa9dbf305eaf8be53');
INSERT INTO public.feature VALUES (5, 119, 34000, 1798192175339, 1798192053139, '\x78bb26f48f9fa591cb0dc23010053b5aed7fbd55a4020e09c8276e9ce99d6f2c702c84a082f766662370a919ec8133ed0f8b605d851265ef5414119f62b35032858964efb8cec7d307c908e6919a5f9a9e3ad10eaca8daf9c6d0c24a1bed84c0e132366f058cc55b0022c0546f1ddad423875d8fbb53ab4290e16c8338f46b9d89df616f8f88b983a5104319b2dedf0e5025c13da5a11a848a44436d432baa329657546789f23feaee7c011d27beb5');
INSERT INTO public.feature VALUES (5, 120, 34250, 1798192176339, 1798192053247, '\x78bb26f48f9fa5d1c10dc2300c85e18d2cfb398ee3293a018702ea891b677627a825823442081688f37f6f07785cc2919d67399d8fcacb1354c0bda926186fb05124209e55a3375ee6cbf533321b42f44beaa993069395c81db871614b3b7661424e3a962fc45a2bda0046f557ede5974beb1c896028de5611722dec8371e4d77526bcb74a503d695dab8657c0616bed19b78a12246b6b756257a0b5b64b6b6ba6603cdeda5a4189532affb71e6e77c476bf05');
INSERT INTO public.feature VALUES (5, 121, 34500, 1798192177339, 1798192053349, '\x78bb26f48f9fa5d1310e02310c44d11b599e7162c7a7e004142c682b3a6aee0e486c106141086a17d67ff30238cd19f4d01df687c9745e40418ca656aaea1d361b928830cbd178de1d4f9f914965c697d49b419a26ca5a077006a2f80b3b6ecfda3a7c714968767f17ab8ad267e88fa6e57cbdb38f420154cbca36f8759c0d9f53d1a4047348b5a6e67c939aebad30f116ecad4d5835bdb7f64f4b6bad591ead909a0efedfba3d5f00ec6fbeb1');
INSERT INTO public.feature VALUES (5, 122, 34750, 1798192178339, 1798192053457, '\x78bb26f48f9fa5914b0ec2300c056f14f913db79a7e80958b4455db163cddd895408228d1082a59548f6cc1c042e1b423c68e6f5bc286d4fa12cd23bd51c460fb1280ce128aae81d6ff3e5fa4132252316c497a6a74e3452d108eb7cb38a931eac332561602c5ebc3eb235ff7556526d19daa6bd461dc3595a144e700a1fb4c18f6d267947e57a60a6d2a1aa65c9364415e3316a4941198db4fe35e045da16eda491a099d14825a93bfe063dddeeaaa5be31');
INSERT INTO public.feature VALUES (5, 123, 35000, 1798192179339, 1798192053688, '\x78bb26f48f9fa5d14b0ac2301485e11d5deefbb18aaec041ab74e4ccb17bb7501b3006111d651048f8bff306b8ac15ec81339d2f8be07a80124b6f2a86884fd84a2ade0e91ea8dd7f97afb808ce0981afea5f4d4412b985a45e78db53fd9a9130293d0189e1dcc929b7f003b85b619da4ffb1a0e6cc2d146a1ed5a5106dbd48fdb4cfc9a9a2026d9951247ba8e4b49c7a552809ad64a0b2aacb2951e1feda10659e6d242197063f0bf434ff707c296be55');
INSERT INTO public.feature VALUES (5, 124, 35250, 1798192180339, 1798192053699, '\x78bb26f48f9fa5d14b0ac2301846d11d85fffd584557e0a0ad74e4ccb17b37600d250d223a4e20b9e73b012e5b3a99c38ceb7561d8dea048d29bb292c20e9b814918c09cbdf136dfee1f90a18086997f293d75d052d834b8f34611513da9633d09a131bc1775616ffef5b23a789ba1bdf45a438b8529b551a80029f3609bfc719b89fa54a334ea5351d96398ea91e354e2fa598c962a25a8d61c52f7975a2a3bf1311501fdefd4cbe3090373be88');
INSERT INTO public.feature VALUES (5, 125, 35500, 1798192181339, 1798192053735, '\x78bb26f48f9fa5d2cb0d02310c45d18e2c3f3b8eed2aa880051fcd8a1d6b7a67a4014b6446884f03b1ee7959011ea774e9ce079cce47e5e9090ab1d154cd981fb0194841403547e3e970b9be4306b186e587d2bb013a48d95b1fbcd1456d850e260174db5d945a428a1f42ae92b5421d5ac66864f3535e9b08415cb0314dfc38cd4e5e4b85b271f3a19403a2ad7df1c1d0293450a1319774f10aad3b4b6827ed69ad424136b3fcddb9bfdd01b012be8a');
INSERT INTO public.feature VALUES (5, 126, 35750, 1798192182339, 1798192053880, '\x78bb26f48f9fadd2cd0dc2300c86e18dacf82fb6a7e8041cdaa29eb8716677400517d2828ac404cefb7c59010e5318552b3d8ec781cbf40445aaad29ab6979c08663103a31476b3cf5a7f377647473969dd45d238d0548491b707437c51fd829e05663a95fc1442be5087966de4281d599731202c282756319dff1b55fbff4a7a53a7aef7690a8b6ea66c60523bbefaf1791ed74167093251d05d443323d2fcde902ecae96e908626af4f7f4c3e50a3d45cb49');
INSERT INTO public.feature VALUES (5, 127, 36000, 1798192183339, 1798192053932, '\x78bb26f48f9fadd23d0ec3200c05e00b45c83f04ec53e4041992564cdd3ae7ee550b5486245586cee821bfcfde01ae492385080bdeee2b43aaa048b137e50000055605955098597be3b43c9e3f90b3c425e5a943f6ce47d2d858e774a78de088251e83e744413771f37ff6f74e14bd7ed7806ea430cac136f4f239b79b314586325e9dcc2e6da2d6c1763e47383fb9738192f93c88638f40b6be20d2ffebbf871b1a8ab6494f53a79db7797b0160dbe80d');
INSERT INTO public.feature VALUES (5, 128, 36250, 1798192184339, 1798192054032, '\x78bb26f48f9fbdd23d0ec2300c05e00b21cb3f89639fa22760684199d898b93b4849ab34ad505850e66739dff30170c99e5813ce74bb2f82790525b6de54942356583772260b22de1be7f9f1fc8e1c8c28c441eaa9935608a8c23bf092eec8098134d8b97a4954f926decc2f25284477e7ad0b020949f5a4121bbee97d3dcd472e75bd75b3b6b989f70e021e3f6fc841d17f65d8c6178608cc82d43030a2f3bf18aeaf3778bbdac8');
INSERT INTO public.feature VALUES (5, 129, 36500, 1798192185339, 1798192054159, '\x78bb26f48f9fad92310ec2400c047f64d9de3b9ffd8abc80228052d151f3778220165c024a416f6935335e093c4ed1d41a8f723a1fc1d32254347aa7b0cafc121b2ea1e21588def1345eae3f243319ab40769a1e3ad1462ac2e87cb31bec917bb7f6022a80a77d516ac62d23e4ceb385518d70cd244a21a81b617cc767bf7ff4b750837e728b108a948e5bc1acbac216a65659b6c9156473bb243702b822c9736921e7708b2417f232dfff1dfd70bb035816cabf');
INSERT INTO public.feature VALUES (5, 130, 36750, 1798192186339, 1798192054288, '\x78bb26f48f9fadd2cb0dc2400c45d18e2c7fc6bf2a52018b0494153bd6f4ce88c0289a004a242ab0ee79de004e733a9be348e7cb2438bf4149b0371573c5176c0625539848f6c6f378bdfd404640cc0c63df693d74d4844068d68913796439e06e04a10ddfa0988bb50dda91650a05afb5da1621d040910fc3c48ecf5e7ff4b7a106de5433461f2d222a07a295ab7ec9961dc06a5cd6d9cf2b4b75813a38c7aa5a38ddff5e7dba3f008f03cad7');
INSERT INTO public.feature VALUES (5, 131, 37000, 1798192187339, 1798192054333, '\x78bb26f48f9fa5d1bb0d02410c84e18eacf16bedade22a20e040179111d33b20c0120b421c5430fabf79019c971ed2025bdeed67c5f20065e5d15403c01db62777e10cd53e1a2fdbc3f10332481deaf9a5f434403bb986cae08d2e705ea16e206e6685ef146221f541cddcae6894088b7a84e932d8db9b63f2c7632679ee0cca86664327239c654da790a44975b211d0b53a6be6d619c46957c8ea8c70f9bf73733a031bbebf26');
INSERT INTO public.feature VALUES (5, 132, 37250, 1798192188339, 1798192054445, '\x78bb26f48f9fa5d1cb0dc2400c84e18eac1ddbeb4715a9804302ca891b677a0729b084052102158cfe6f5e00a7399dcdcb88fd619232df4121dc9b8a732d37d80c242342247be3793c9e3e20176237b07c293d74d0419155b3f3068c8b6e50af2016b6861f5442d5db076d66b9c2095a45db23a06bbee1cd31f1e331033f7702e4acd275b288686ce8642684e9aad321f6e86c334b672557e35566b868fe9db93b5f00981abf11');
INSERT INTO public.feature VALUES (5, 133, 37500, 1798192189339, 1798192054554, '\x78bb26f48f9fa5d14d0ac2400c86e11b85fc4e9253f4042edacaacdcb9f6ee0ad5a14e0711dd07c2fb7c07c0a5a673719c693d2f82f5054a22bda9b8213e613328992245b237aef3e5fa19598b96942fa9a74e5a18488d3b708974e1033b2158311bcb8b82874a1be0711c2e6d86f6685b43402329db2804146139d8267edc66e2f75246a074ef4ac9298a8f4ad55dc7a541e0c8d64a0330a919ee3e6da906055d75979a8c667fa79e6e770307be96');
INSERT INTO public.feature VALUES (5, 134, 37750, 1798192190339, 1798192054704, '\x78bb26f48f9fa5d33b0e02310c45d11d597eb6e3cf2a6605140c682a3a6af60e882142618410d429ac7b9ef206382f15e2c17b1c8eb3f2f20485da68aa118d57d84a94a058b546e3657f3a7f4696e69e5f4a4f03349cca2083b7ba49e89b3a989a716ec3c3a86566f777e2c6893e43bf34afcf8d1de8a30819aa72639bfc719b49865425b00fa5c21986ad52b3f0ed5251b2d0e8a54882dc3fc7b3743df4086de4e91e2fa15ab7e5ff0edd5dae96a1be18');
INSERT INTO public.feature VALUES (5, 135, 38000, 1798192191339, 1798192054733, '\x78bb26f48f9fa5d1310ec2301044d11bad76d6f1aee71439014500a5a2a3e6ee244a08e05808813b57f67fb3033c8e0cf3d001a7f331e9f80045cab5692aaabac2b280062225d6c6e370b97e4056b1c86ae54be9be82a6a84fa7f246a131efd4a192a1b90d0f0a7dfec7ea4fb16c9eb619b697963542d865c7360ac49d5d639af2e334bdbd9702c2e4ac4bcd18d12a4d84b54bdd24e6b03514d3d5f00cdd1e5a428b7439d45e4251c2fe2f3ddceed540be3c');
INSERT INTO public.feature VALUES (5, 136, 38250, 1798192192339, 1798192054861, '\x78bb26f48f9fa5d14d0e82301086e11b4de6ebfc31a7e0042e50c3ca9d6bef2e04aca1106334e9b269f33edf0ef03c66140f1e70b99e85c71728c45b53e98af10a9b1db24c47245be371b8dd3f20838a64e897d07de31ce49e1a0d375c53cb0e1d4c768c0ea58c44b587112ba24e50bf599608027bd63d40c19c7a304bf7e32c7dd96616274dcb2653a0ac7694a93ac71c958a4c3aeeefd220b3f9f25a5a7f5a4a6d7a4ae09b5403fe4e3d3d9e3babbda0');
INSERT INTO public.feature VALUES (5, 137, 38500, 1798192193339, 1798192054963, '\x78bb26f48f9fa5d1c90dc2401044d18c5abd2f5138020e06e41337cee40e083ca0f1082188a0f45f6d00f74b057be04c87e35e70594149a2379534c4276c2515538948f5c6cb7c3a7f4046c01252d22fa9a74e9a195ca33a702533d9a8138284da189e1414959a7f8193a1b71bdad0e30d07948c6ca7104485c7e09bfcf19b89bb5285b48cae5434f99e3448158e71ea2da542aca5920131bf4ad7a1b5542dd9df4a2b90e9efd2dde50a523bbe64');
INSERT INTO public.feature VALUES (5, 138, 38750, 1798192194339, 1798192055049, '\x78bb26f48f9fa5913b0ec2400c056f64f9b3fe9d2227a04840a9e8a8b93b41210bda2c08416fe979667602a7399dcd71a4e369129c37a124d13a9570c587d80c4aa62c22d93a9ec7f3e5b36426ce2c5faa1e1ad31c40e8d6082f4a19bad34ecb98df8f7be6194125a206104831a919ead05a234083c46b14026441e9b4891fdb0cdc903238a936a4c2594a97549687de9026a89b56d200e3207ea26e4b2baa8116327a412d91187fa31eae3701a9be8b');
INSERT INTO public.feature VALUES (5, 139, 39000, 1798192195339, 1798192055174, '\x78bb26f48f9fa5d14d0e82301086e11b4de6a79d9f537002178061e5ceb57757a20c528831ba6d9ab4eff3ed0087298cd5b0a7f13c084e0b2849b4a61288f8820da7608a2af3b5adf1d45fae9f91550545bea4ee1a6946c082d48093ea7a96ea84c0c17a0cef0222b5a67f809969e40cf9d0738d0a86ec9ea310780d3f98c67f9ca6e36de8e3f3c25ada50229d3fbd2f15e2725caa0e8cb6962ab815f32ccd979652f642f5add48294ff4e3dddee2525be32');
INSERT INTO public.feature VALUES (5, 140, 39250, 1798192196339, 1798192055316, '\x78bb26f48f9fa5d1310ec2300c85e11b45f1b31ddba7e80918daa24e6cccdc9d22da50a50521983338fff77680c3148662b9a7f13c709e565092dc9a7240f3021b4e018ac21cadf1d45fae9f9111c4ec5f52778d342c11341a702ea48a1d3b3d8eb91dcbb3a4e2863a8024b07ba93bd44bcf392c89c0a2ae424999540ec6f11fc7e9d0a4cebfb78c36550b60c7a9f426159c66f357aa26a5229bd4f5d2b03c1b85cb26551cfe77e9e97607dbd7be82');
INSERT INTO public.feature VALUES (5, 141, 39500, 1798192197339, 1798192055380, '\x78bb26f48f9fa5d13b0ec2400c45d11d59fe8c7fabc80a2812d05474d4ec1d50c8289a8c1082da8575cf3b002e359dcd71a6f36511ac1b2815ea4d2515f10d9b41c9942e92bd719dafb70fc80888128e415f5a4f1d3533a84707ce5930ecc04ecf8b1a8fe5c5c14af13640c22bc7da0edba3758d026185a88d4290ca1e836de2c76d263e849aa975a5c2293e0c75b7712825206bb4500a50c3d887ae8fd6528310e45da80b9bfe1d7aba3f00ad77be3f');
INSERT INTO public.feature VALUES (5, 142, 39750, 1798192198339, 1798192055380, '\x78bb26f48f9fa5914b0a02410c056f14f292ee7c4e312770e18759b973eddd157522b683886e4320a9aa3781bb395dcc798bfd61a73c2f42d16474aae99d1f623390820cd51c1dcfdbe3e9b3640e4e717ce97a1a540b13001b8c6ba83c87e51d4cd7376d5d3d1a350baf02498874ab1075e9dec3893b67541690f5cc58a9133fd699e4151541bd050654f154f45554f3b68e2a463d4d0b15422d530bb52e2da822b7f542ed2acdfe46dd9c2f2942bf02');
INSERT INTO public.feature VALUES (5, 143, 40000, 1798192199339, 1798192055630, '\x78bb26f48f9fc308c0a4344b732333738344c3e4942463833458801a9a18a387a98901104003d6d2c2d0d2c8d0d2d2d8d8123d8cd312738af104322424880a657fb44086a8440a68640122821a22030d6e24bd703d4812d0a00771b0043f7a12c648ffe989054081925460f0e5e6a700133dce18f1371ab69e8cad0500c46dd0ec');
INSERT INTO public.feature VALUES (5, 144, 40250, 1798192200339, 1798192055672, '\x78bb26f48f9fc308c0a4344b732333738344c3e4942463833458801a9a98a087a9898191a90134602d2d0c2d8d8c0c0c8c8d2dd1c3382d31a7184f20434282a850f6470b64884aa48046162022a82132d0e046d20bd78324010d7a10074bf0a327618cf49f9e580014284905065f6e7e0a30d1e38c117fa361ebc9d85a00b1dcd0e3');
INSERT INTO public.feature VALUES (5, 145, 40500, 1798192201339, 1798192055736, '\x78bb26f48f9fe5d23b0e80201004d02b2d1f454ec1092c40c446a389b4de5d103404d4d85bc232056fa7005486335c3390a8d38a80394111ad72530a154084e50de218032284e7c6468eeb0b7290f8a42c32e4f032814e2f3e508749e44eb2572619447a7fb8e1cf2b5cf47f90cb2169ad4bfaf2dbde494eb376fd7f5c8ec07ff86fbbed0d6dd897');
INSERT INTO public.feature VALUES (5, 146, 40750, 1798192202339, 1798192055829, '\x78bb26f48f9fc308c0a4344b732333738344c3e4942463833458801a9a98a187a98981b9a90134602d2d0c2d8d8c0c8c8c8d2dd1c3382d31a7184f20434282a850f6470b64884aa48046162022a82132d0e046d20bd78324010d7a10074bf0a327618cf49f9e58000ec99212a04e50e22f490586646e7e0a30fde38c1c7fa391e0dfd85a0021e9d8a0');
INSERT INTO public.feature VALUES (5, 147, 41000, 1798192203338, 1798192055928, '\x78bb26f48f9fc308c0a4344b732333738344c3e4942463833458801a9a98a387a989a181810134602d2d0c2d8d8c0c8c8d8d2dd0c3382d31a7184f20434282a850f6470b64884aa48046162022a82132d0e046d20bd78324010d7a10074bf0a327618cf45f9c5a5202d493ae843b2afc8d869fef626b01d2f1ccde');


--
-- Data for Name: flyway_schema_history; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.flyway_schema_history VALUES (1, '1', 'devices and messages', 'SQL', 'V1__devices_and_messages.sql', 287485388, 'eeg', '2026-12-25 09:47:10.364406', 109, true);


--
-- Data for Name: frame; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.frame VALUES (2, 0, 0, 1798191970386, 1798192036870, '\x01406f40000000000000021980810101eb05cd18b721c804be42e050e411b345b159f10f843fd636b513b543fd27c61aa83ae81ea10a9314d105aa0ce01baa17800101a704d310bd11f8108c3d8a3dda028541a346ef03ba359e22f51ec140b91f841d9832f610d317eb1d8b09ba0d8618920d');
INSERT INTO public.frame VALUES (2, 1, 25, 1798191970486, 1798192036882, '\x01406f400000000000000219808101f26ec307c120cc28ca45de04c34e8d47ec12f647901c8123ad1a8c20a62db10fc7428d21d827e2348705f3338724b802840b8001ad18f528a302fc35fc3b8d06f140e927f224a83f9a02d33e9f2bac1cf0378c0ac72e992ee804e829d81d85028515e91f8923');
INSERT INTO public.frame VALUES (2, 2, 50, 1798191970586, 1798192036883, '\x01406f4000000000000002198081019613a711ca2580169f0b9b1a8715811295159f04e424d438d019a71ac7298903c424da18f315cb31df21318e10de14f81a8001ce10b31af23d941ac5229338df18920fda19da0d74dd07eb0af501d40f9a19b40ee104ef080a8002ff089f179717e101');
INSERT INTO public.frame VALUES (2, 3, 75, 1798191970686, 1798192036901, '\x01406f400000000000000219808101e920a619eb1a87188206f420c8198907eb1db116ca06c41ca614bb07e516c50d8004c60bb204eb08850ec50a85098909f5058001981fed01d308e3159b0d9c0bb019a410f2048806d608c8048509ed18d513ac059e13960c4bad05c6019203850ec919e306');
INSERT INTO public.frame VALUES (2, 4, 100, 1798191970786, 1798192036907, '\x01406f400000000000000219808101b56db51bf620961aa0018b17ff22851790088820f021ae15dc04890aef0ff90fb111950b8002ee05b4058809ea07b205aa058001851caa138a08c518d32ce921ce01d021982a921ba003f5056e9d01830ddd0ef70757a206e0068a04aa06e804a503ab07');
INSERT INTO public.frame VALUES (2, 5, 125, 1798191970886, 1798192036922, '\x01406f400000000000000219808101c02892018d0fb7069002800b9c0ef808f6059e0da617ea11c70db730d731d90eb019842ab4178b10d927991e0eec19801880018d11b5013fd1029d02f806b014c219fa0c9506b712d918ff13e905e0018c04b60892078d03ad0fcb16b3128c03fc20c02b');
INSERT INTO public.frame VALUES (2, 6, 150, 1798191970986, 1798192036923, '\x01406f400000000000000219808101f08201ef0af713b1059013b617eb01f718e513e403d4128011d20ce0094ad5109b21b723f3119a0bfe209021da10be02e0018001fe2dca17dd31872aa9069618c420aa1ed418d40cc901830fb9198f14a901be07be05a008e009ad018711af128602ee17ee14');
INSERT INTO public.frame VALUES (2, 7, 175, 1798191971086, 1798192036931, '\x01406f40000000000000021980810195d901a223c605ed08e31adb1da50a940f8e15ba03a10bf109fd08830cad07aa0cc42a9c36cc18d116912fff1fd808f023a8198001b239cc1eb80222ed04f90bc51283178918f50bf007fa12d811e001ef0c78de1a801fe80c9d0aaf0e8a05ec12f608990c');
INSERT INTO public.frame VALUES (2, 8, 200, 1798191971186, 1798192037140, '\x01406f400000000000000219808101e622a00f91268d0fa010e61cb00ca10de315a709f009fe11a60a9c01e502f506bf09870af107f802ae0f8e10da05b105bb0880018eb8019725fb1f74b424a234821fb10ea92b8d21c001e8198818da0dc208e402ed06a911a314a708a809800eb402950ee91a');
INSERT INTO public.frame VALUES (2, 9, 225, 1798191971286, 1798192037170, '\x01406f400000000000000219808101c71ddf018802d202dc02f604ba06e005ea0361dd06950be309f30142cf08cd0f9b09a004d40b9e09e607ae0eb010c0028001d220eb58b008a62ad42d9011ed0cdb0daa05f607e907af0da502940ddc159c0dfb059b12a111d308e001c60bb20ff208c101');
INSERT INTO public.frame VALUES (2, 10, 250, 1798191971386, 1798192037171, '\x01406f4000000000000002198080019a28a807d00684109e099f0c831c9916c906be08d810f0039d12e7108a0efe2dc2298704d12cc927d1078a082b8908970200d805cf01a714ab13e705f80fc21d941504ed0bb30ac903ba08fc11800e7ab30ff51ab915e304f206d40629b5018405');
INSERT INTO public.frame VALUES (2, 11, 275, 1798191971486, 1798192037172, '\x01406f400000000000000219808001af0d8f08d6086cfc058a10e414ce129d01f922ff30dd1aa20ac81db00f9d0afd0ac80a8216a80f8405cf039b0ab510c51600b5a801b803c701a313a513c008de2c9c388a16d11c872def16ec02f803a9118d1b95049c1bea22a210dd09c716930f04f006');
INSERT INTO public.frame VALUES (2, 12, 300, 1798191971586, 1798192037172, '\x01406f40000000000000021980800180b301e31eec04a403ae09880f9a0d8202830fc1179f15d50ef802ec1bc623e0128401f501ef02c10bf50fd302ae16ae1ea20300d7239519f91ac101ea27b4329211a5158714a00dd41bee02e11be71ccb04900db209bf01a908890b850846ea06a002dd0c');
INSERT INTO public.frame VALUES (2, 13, 325, 1798191971686, 1798192037173, '\x01406f40000000000000021900bea4019d26f1199a18ac368626e706eb2adf2be50cb014ac19af04e322c115ec16be2ca21c8603a106bb029903850ddf13fb1100f250c92fc213e420800eef08850ce3059d09bf14bb0a9c1bc82dec12c511991ca70cd20be619fe19b20ed108f322f32c9b1b');
INSERT INTO public.frame VALUES (2, 14, 350, 1798191971786, 1798192037173, '\x01406f40000000000000021900c38a01d52bf80fcc11e609ae09fe0cd208fd039b13c3178306a812fa14ff03d91c99189801e610be0be6018c029e069408d40b00863f8b19fc18b20acd02df08bf0fbb0be00ee826b618df16b732bb1ad010821efc06e715c3178a04b621c626c20dc11bed36');
INSERT INTO public.frame VALUES (2, 15, 375, 1798191971886, 1798192037174, '\x01406f40000000000000021900c9d601b028a3048f067e29d10aad0eaf09df03ef04950ccb06fc15e42c861db511e731bf24f002d41990113eb10240009171cd4ee429d033f011bf19c71fd9019016b60f9b06c311890cc203e411f814b20a8f08f70f0cb214a212b9058f1d8b1a');
INSERT INTO public.frame VALUES (2, 16, 400, 1798191971986, 1798192037174, '\x01406f4000000000000002190089139805a6044cdf07870b9107a901dd029b083f8414d01ce60aeb0c810d8603c002e9149d24b711fa159428ec17fe0300dd6c8a1eae1edf0cc132ed2f89098e1fe228cc0e9d16e523fb0cd217ca26b6170d870be1079103cf0235f403ee07920a');
INSERT INTO public.frame VALUES (2, 17, 425, 1798191972086, 1798192037174, '\x01406f40000000000000021900f970d4238501b1158b1fa90e840ee61cc819be0cab089d1dd31dc703b017b017cc02b30bfb05ca06ae06ab0be91caf180c00c8ad01c42bab0df11b9f23971ba306f211981efe1526d9108d108701880ce407cd06e70a28aa13a41ba604cb1c9b1fd902');
INSERT INTO public.frame VALUES (2, 18, 450, 1798191972186, 1798192037175, '\x01406f400000000000000219008415a80bbc19d411d8028519c92cf31b900ad41dea11af08c1169b0f0ad60ce211aa0dae06e303f713ad168501ae138e14009fc001ae16c604e911d108d40eae1cce14910acb25df20fd09e005f00eac0f8e07d603fa01cd0194019b03b10efb04820d9e0b');
INSERT INTO public.frame VALUES (2, 19, 475, 1798191972286, 1798192037175, '\x01406f40000000000000021900a466be18e703870a9d10b906e410d61666d115df132ce609c5039512ed0b820cee1c92146f950ac908e70ae712cd1300ceb6018e05ef17dd0ff003f415dc1cf80f930a831d891ab703aa12de149c05fb0d97138906a407b207b804b609a20db805c307');
INSERT INTO public.frame VALUES (2, 20, 500, 1798191972386, 1798192037206, '\x01406f40000000000000021900e422b11cc41dec148e05d301e403ca0bf40b8103c522e93fc73bb10bda2ede3fb81c8311a518840a9626e6129b189324c106009c43df0ae607f611a20a9309ab19a512b20bc41ebe13a5089f1cad16bf02c205e804c004ae02c80b801d9815ff0ce1278d25');
INSERT INTO public.frame VALUES (2, 21, 525, 1798191972486, 1798192037207, '\x01406f400000000000000219008d2a981c73bb14b512850ae90863f0108412ac03c102ed02df09bd13b9148c04de2a842e9e029523d31a84058411d70300d0379903a82566b31adf149408e61dbc0dab19ad2ad717cc0a9e1cc00cef0eaf1af10df4119629bc1aa709f5199709d816');
INSERT INTO public.frame VALUES (2, 22, 550, 1798191972586, 1798192037220, '\x01406f40000000000000021900dd8601df2fec0d841e9813fc0ab209c605cc02b201a101f30ac51dfd23810ba017f61f960def08dd0ebb07df0283039b01a00100d50eea27c92285209401d023a42ed414d316bb329d32bf1d9d02c211d818fc17f412940b86028f0bd114af088615be269c1c');
INSERT INTO public.frame VALUES (2, 23, 575, 1798191972686, 1798192037220, '\x01406f40000000000000021900eb268f14f501e60fa4198e0cfb0e8f21cf187ecc179a1fd60ff307f30aa206ee12ce06f31bb132891c861a8a3ed02de90400904aea3bad0bff0dcb1b9726c7218f0faa09fa1bd81eba10af08bf1ab10fbe13f829821f19b518d915dd02fa03e301e302');
INSERT INTO public.frame VALUES (2, 24, 600, 1798191972786, 1798192037221, '\x01406f40000000000000021900e464b110810cae11be1d9a11a50af91df519cf01a017be1bac0bbf0b8921872a8d17960fa62ddc31c219870aa315ca01ce1500f937a10da90cab079e079a12f00cfc03d2098a1590109d09f11fcb1fa112eb09f3059e02bc0db211f409bc04ba0ec01b9a12');
INSERT INTO public.frame VALUES (2, 25, 625, 1798191972886, 1798192037221, '\x01406f4000000000000002190090aa0180299f18a70ad607fc09ad059b15e3198b14d703c613de21c01c9e06c517ed2d832abd098c17821ef010b6011c881000cf47dc0fd914fd019807d605ce01738b058f0be30bed02b009a610e0138c15d80ae90ea529cf30c117ec11f624881ba610');
INSERT INTO public.frame VALUES (2, 26, 650, 1798191972986, 1798192037222, '\x01406f40000000000000021900f958de29ef06df0d2e8210b006d917cf31c534ad1a920cd625de249e0ebb01e608ac14c006cd11bf12d008c41db010890b00a3668a20e91b95269b0eb819ca2a9c1beb06ef26ab2beb0cfa1bd829e210bb0cd50d9c02a00aa702cd19c91bd603c027f829');
INSERT INTO public.frame VALUES (2, 27, 675, 1798191973086, 1798192037264, '\x01406f40000000000000021900ef70aa028504c301c201f407940bf601830aa901e415e61bea06ef14851fd9121baa099e0a01dd1cf535ef1fa01df641009f2fe411dd228f05c2129816c412d20bc501cd059401bf07c11d9d21db0aec0ff817ca0c8801a9019308c916b519a90bb80b');
INSERT INTO public.frame VALUES (2, 28, 700, 1798191973186, 1798192037265, '\x01406f40000000000000021900d337e42d8318b31061ff05e1138d17e70f70fa168423a0195eab13fb10fa0b8a29ea22a904ab27fb2ae118d50b930700de0ae425d40ee713a52391218b18c10f8902ca128c229025941bc003b91595188001901bf41912a71b8925871bff07bc07');
INSERT INTO public.frame VALUES (2, 29, 725, 1798191973286, 1798192037276, '\x01406f400000000000000219009b7ed10a922fb2149717a730f32af3088627a440e829fd06892aa92a8b0fa809b80cfc04159805a811e808f913951cdb05008d6c9d20fa01d810a4198010268702b807a409e506df1d9724e511a8088018ba18d00cf3058517f519fb05dc16fc1e840a');
INSERT INTO public.frame VALUES (2, 30, 750, 1798191973386, 1798192037276, '\x01406f40000000000000021900ff04e60ce7038314a10d9c03da11d619dc108107c9189919bd13bf0eeb02bc0fbc1adc17e40bd3029f0a9d077cfe08ec0a00936beb0ddf13870b820adc25cc2fb416a312d721ad0dc809f604a50ecf0da60ab819e2099314b11bbf03d212b80d9706ed10');
INSERT INTO public.frame VALUES (2, 31, 775, 1798191973486, 1798192037276, '\x01406f400000000000000219009d16a20ad9159b11b3078206f6138a14fe03bb0c9714a90f76940ca40ae805d2049606ca08cc03f507a90b3b980cbe0c00b675992128ae13fe10d50bf922ed13d2178c2f841db501eb0db1070fe5039b0ac105f007820ef005c304fb01a009b80a');
INSERT INTO public.frame VALUES (2, 32, 800, 1798191973586, 1798192037277, '\x01406f40000000000000021900e770d629aa0b9c04a3048111bb24d12fcf239703801cb224be1bba14ca0dd304bf14a10fdc01940ef610d20af303b5188b2700dcc301b0239905f30c9710890cb102d804cf01bd08bd0473d201f207f20ddc10ae0bc502bf0efb11ad08b60ed81cfa0de110');
INSERT INTO public.frame VALUES (2, 33, 825, 1798191973686, 1798192037277, '\x01406f4000000000000002190091019f43cc1eb437b82faa0ea316fb288121b10afc09f60fee04850cb90fce038c188a1684069506850da514f11bbf171d00fc9102a712fe0fae17ec02d518d521890e8014fa27fe18f10fe129fb1aec02e2109410dc078e01d20ca01bf80ca9189b2ed11a');
INSERT INTO public.frame VALUES (2, 34, 850, 1798191973786, 1798192037277, '\x01406f40000000000000021900bd33d903ac1686098d06a10fe7098802aa05cf0189099b06b202da02ed024d9608dc0a86052a1940ad01ed09e50f00d0728c18d424f105d326d727ed0de00fee11970dfb21f70caa13dc1d8e1692058b0dc50f9604e01c861fc004ad19b721b517');
INSERT INTO public.frame VALUES (2, 35, 875, 1798191973886, 1798192037277, '\x01406f400000000000000219000a8902c4119003890da515eb0e27e808b80ee611ce09591c9502c311c91a9b0ba615ae29d418d70ce91dbb0ef608008e36b728c208e811be1123a119b529b11ddc0fba37cc33fc139906bf13c114d50a729a078c0698029605900aba01c90b');
INSERT INTO public.frame VALUES (2, 36, 900, 1798191973986, 1798192037278, '\x01406f40000000000000021900c03aa809d715a910ee05d6158a10f303e31385168b0bf409fa19d8118d08bb12e003f021b223ca08d10d810ff70be114d91f00d53cfe0edc10d408e90d8f1be50f2b79db0b8511b503d612f413a2029d049409c816c015c40ba502a9108714870ddb01');
INSERT INTO public.frame VALUES (2, 37, 925, 1798191974086, 1798192037278, '\x01406f40000000000000021900ba60b325c220e61ea808c10ea111cf06aa039c0af206e50781118107940eb212a305dd1cf912a412ac23ce059d20f9218703008a119a03db12f70d8a06b60e9e069f069307ac03a4089404ba04dc0fd214f402d911f310b701f809ac02b711c7169f0aa201');
INSERT INTO public.frame VALUES (2, 38, 950, 1798191974186, 1798192037278, '\x01406f40000000000000021900ac1ab813c61372a3099f0de30fed12dd17891b950b801cb839aa2fe805a7238b2fd519b005d415a415fe0ad709db1bf110008f0d850494158e0fd001ff07890cc10fe3128d14af0be8049609f402cc03c60cfa13981132d314d91ba310ac03d8169422');
INSERT INTO public.frame VALUES (2, 39, 975, 1798191974286, 1798192037278, '\x01406f40000000000000021900c59c01a81fd62e679d2ddd2bfb0aa20d8a13c80d9e01d706fd03ce01e6029105af10cf0c8004cc09c702c910eb0f80048a17009de101fa2d8d168323db179a039419901fbc15d2061c0cff03e50baf0e9506ca038601cb0dbb1a8f16bd02aa0d94108809');
INSERT INTO public.frame VALUES (2, 40, 1000, 1798191974386, 1798192037278, '\x01406f40000000000000021900e0138c03a108239a05a801e9089108cc04ea072ad1019202fe027e9c019c04ac0692048701db03bd05990b810d8b0200f804d11452a2109c189c10990bc1208d1889049404ec05e60bae149616f407d30eb91349be12ec15ba09cb09e111d30c');
INSERT INTO public.frame VALUES (2, 41, 1025, 1798191974486, 1798192037279, '\x01406f400000000000000219008b08fb07d910c313a50296158a249615cd0c8316bb03fc0cba0ba708ab189f0bb80ed817e2113fc31ca126ed0eb410de1d00dac501ef17f11ead19f105ca20d245e03b8502a340b54af119c81fb82f9e1ffc10b008ef01a90dc31ca727ab1c76d01e862d');
INSERT INTO public.frame VALUES (2, 42, 1050, 1798191974586, 1798192037279, '\x01406f40000000000000021900ab9e018a1491023da101bf05990a89079005980971f50ae504fc13e823a2128b0eaf24c9298917d00bc2258624da04f11d00f77dae2ed90fd311d505b20693018d10a308ac0bd409b309b70f9403be1a861925ef0fc50a9f069305fe03c606fb08911a');
INSERT INTO public.frame VALUES (2, 43, 1075, 1798191974686, 1798192037279, '\x01406f40000000000000021900ea35f929fa03c20bf402b506d50571a405c40bf610a81580118203bd0ba713af0cea02e20587038f0acf08960682188e1900de2aa93aa81dfc28d80bb518cf24cf16e804ac188a1ccc17f20bb503a104c40e90189105f131a736e3098423e028a813ee06');
INSERT INTO public.frame VALUES (2, 44, 1100, 1798191974786, 1798192037296, '\x01406f40000000000000021900b730c81d9b1ebf0efa15f22abc1e9b038d23f52aa3159608fc11de06eb05d307ed04a506f5059c059c0ea607b5028a02b40e00d67d9e3b9d19f32db327ff0b9a12be24f2258e1896029f0cd7099e02d4048311bb2bd7228207f621fa12bd0dc717f9028816');
INSERT INTO public.frame VALUES (2, 45, 1125, 1798191974886, 1798192037297, '\x01406f400000000000000219009ada01a223e914b119b10ce603fa0641d7019006b40a8209c407de02d90af518cb16c802ac1aee12ff05c7088c0d9c17e605009c9601d615ad08df10c114a9118f04f80d961b9218da05fb0bcd139915f90f9805e421be28d00fe510f71ddb1160a801f90a');
INSERT INTO public.frame VALUES (2, 46, 1150, 1798191974986, 1798192037297, '\x01406f4000000000000002190086f401c906ff0798072ec909f702e40679f313db198b0892138824c620b20ec1058911ed09e20aac0fa90b892da52fe109009811911fa80cfc03f70dd9113d9411f814c213ba0e16ad0def0c5c920b8c05c9038805ae12de088518e12fd920aa09');
INSERT INTO public.frame VALUES (2, 47, 1175, 1798191975086, 1798192037297, '\x01406f40000000000000021900879c01ff09e611ab09850ace09ec15ec0ead019f0dcd0fb10bdb078b0767c210d61cdc10cf0ac318f109ba11d4189c02a91600e97fbe13d8039111c30dfe04f0139a149005d70e8d17c10f9102ec03578102f00ed222a0179711e12af91d06ee10ca0d');
INSERT INTO public.frame VALUES (2, 48, 1200, 1798191975186, 1798192037297, '\x01406f40000000000000021900f634c9178403c2099501d70fb314a70ce806a819a01d9412800520e901b50aeb11b709ba07fe0a02d307bb01800bb20a00dc4bb203a709f70cb9070ffe03c20dc81ba61fb212dd07af26e533f5209c01d814dc0ccf04329816bc1b8c118a068d09');
INSERT INTO public.frame VALUES (2, 49, 1225, 1798191975286, 1798192037304, '\x01406f40000000000000021900e784019506d7088808e218a21aa609c508c710f310970da109f9069904218c02a2016e8403fc05e607a60585038d0baf0900d41ed7049804fa13c40e9309e317ed12c709ff0256249a03f20bf20c8a01cf06b003fe139415ee02a10ecd0c89029303');


--
-- Data for Name: store; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.store VALUES ('d97c7a93');


--
-- Data for Name: stream; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.stream VALUES (2, 'released', '95724caa8ece4dce', '{"v":1,"stream":"95724caa8ece4dce","device":"released","rate":250,"input_rate":250,"channels":["O1","O2"],"types":["eeg","eeg"],"stages":["notch","bandpass","heart","gait","muscle","learned","eyes","wavelet","asef"],"delay_s":2.32,"gain":[24,24],"rail_uv":[187500,187500],"front_end":"sim","live":false,"version":"0.1.0","sends":{"episodes":"always","features":"always","frames":"always"},"health_s":10}', 1);
INSERT INTO public.stream VALUES (1, 'released', '9336eb73a99d6995', '{"v":1,"stream":"9336eb73a99d6995","device":"released","rate":250,"input_rate":250,"channels":["O1","O2"],"types":["eeg","eeg"],"stages":["notch","bandpass","heart","gait","muscle","learned","eyes","wavelet","asef"],"delay_s":2.32,"gain":[24,24],"rail_uv":[187500,187500],"front_end":"sim","live":false,"version":"0.1.0","sends":{"episodes":"always","features":"always","frames":"never"},"health_s":10}', 1);
INSERT INTO public.stream VALUES (5, 'released', 'bf972670a1cdb30f', '{"v":1,"stream":"bf972670a1cdb30f","device":"released","rate":250,"input_rate":250,"channels":["O1","O2"],"types":["eeg","eeg"],"stages":["notch","bandpass","heart","gait","muscle","learned","eyes","wavelet","asef"],"delay_s":2.32,"gain":[24,24],"rail_uv":[187500,187500],"front_end":"sim","live":false,"version":"0.1.0","sends":{"episodes":"always","features":"worn","frames":"never"},"health_s":10,"repeat":true}', 1);
INSERT INTO public.stream VALUES (7, 'released', '9a641bc641303fb0', '{"v":1,"stream":"9a641bc641303fb0","device":"released","rate":250,"input_rate":250,"channels":["O1","O2"],"types":["eeg","eeg"],"stages":["notch","bandpass","heart","gait","muscle","learned","eyes","wavelet","asef"],"delay_s":2.32,"gain":[24,24],"rail_uv":[187500,187500],"front_end":"sim","live":false,"version":"0.1.0","sends":{"episodes":"always","features":"worn","frames":"never"},"health_s":10,"repeat":true}', 1);


--
-- Data for Name: summary; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.summary VALUES (5, 26, 250, 1798192040339, 'O1', 'wear_end', 40, 33, 10.075, 10.039, 10.11, 15.961, 5.1449, 49.514, 0.28251, 0.11447, 0.54532, 0.51116, 0.14777, 1.7682, 1.3536, 1.0833, 1.6239, 0.061018, -0.10009, 0.22213, NULL, NULL, NULL);
INSERT INTO public.summary VALUES (5, 26, 250, 1798192040339, 'O2', 'wear_end', 40, 32, 10.026, 9.7845, 10.268, 17.24, 6.0603, 49.041, 0.29057, 0.13778, 0.51215, 0.52962, 0.16026, 1.7502, 1.4594, 1.0845, 1.8343, 0.061018, -0.10009, 0.22213, NULL, NULL, NULL);
INSERT INTO public.summary VALUES (5, 87, 23466, 1798192133203, 'O1', 'rest', 50.4, 17, 10.289, 10.044, 10.533, 10.447, 4.2383, 25.75, 0.18552, 0.12378, 0.26862, 0.84134, 0.44681, 1.5842, 1.66, 1.386, 1.934, 0.078875, -0.13512, 0.29287, 0.94087, 0.20398, 4.3399);
INSERT INTO public.summary VALUES (5, 87, 23466, 1798192133203, 'O2', 'rest', 50.4, 18, 10.278, 10.086, 10.47, 11.029, 4.7164, 25.792, 0.24225, 0.13365, 0.39852, 0.64203, 0.34326, 1.2009, 1.358, 0.95126, 1.7647, 0.078875, -0.13512, 0.29287, 0.93263, 0.25311, 3.4365);
INSERT INTO public.summary VALUES (5, 108, 14250, 1798192096339, 'O1', 'stop', 109, 96, 10.256, 10.179, 10.333, 12.189, 9.0106, 16.488, 0.22205, 0.17071, 0.28354, 0.60184, 0.39953, 0.90659, 1.478, 1.3163, 1.6398, -0.013789, -0.17564, 0.14806, NULL, NULL, NULL);
INSERT INTO public.summary VALUES (5, 108, 14250, 1798192096339, 'O2', 'stop', 109, 95, 10.263, 10.193, 10.333, 11.815, 9.0999, 15.339, 0.22054, 0.1893, 0.25531, 0.7055, 0.57314, 0.86844, 1.4082, 1.2497, 1.5667, -0.013789, -0.17564, 0.14806, NULL, NULL, NULL);


--
-- Data for Name: tally; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.tally VALUES (2, 'features', 4, 0, 0, 1798191970386, 3, 750, 1798191975386, 1798192036869, 0);
INSERT INTO public.tally VALUES (1, 'events', 2, 0, 0, 1798192034197, 1, 0, 1798192034197, 1798192036823, 0);
INSERT INTO public.tally VALUES (2, 'events', 1, 0, 0, 1798191970386, 0, 0, 1798191970386, 1798192036822, 0);
INSERT INTO public.tally VALUES (5, 'features', 148, 0, 1250, 1798192044339, 147, 41000, 1798192205338, 1798192055928, 0);
INSERT INTO public.tally VALUES (5, 'events', 109, 0, 0, 1798192039339, 108, 14250, 1798192205339, 1798192056055, 0);
INSERT INTO public.tally VALUES (5, 'summaries', 3, 26, 250, 1798192040339, 108, 14250, 1798192205339, 1798192056055, 0);
INSERT INTO public.tally VALUES (7, 'events', 2, 0, 12, 1798192207719, 1, 0, 1798192207671, 1798192056549, 0);
INSERT INTO public.tally VALUES (2, 'frames', 50, 0, 0, 1798191970386, 49, 1225, 1798191975386, 1798192037304, 0);


--
-- Name: stream_id_seq; Type: SEQUENCE SET; Schema: public; Owner: -
--

SELECT pg_catalog.setval('public.stream_id_seq', 8, true);


--
-- Name: clock_step clock_step_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.clock_step
    ADD CONSTRAINT clock_step_pkey PRIMARY KEY (stream, seq);


--
-- Name: device device_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.device
    ADD CONSTRAINT device_pkey PRIMARY KEY (name);


--
-- Name: erased erased_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.erased
    ADD CONSTRAINT erased_pkey PRIMARY KEY (name_sha256);


--
-- Name: event event_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.event
    ADD CONSTRAINT event_pkey PRIMARY KEY (stream, seq);


--
-- Name: feature feature_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.feature
    ADD CONSTRAINT feature_pkey PRIMARY KEY (stream, seq);


--
-- Name: flyway_schema_history flyway_schema_history_pk; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.flyway_schema_history
    ADD CONSTRAINT flyway_schema_history_pk PRIMARY KEY (installed_rank);


--
-- Name: frame frame_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.frame
    ADD CONSTRAINT frame_pkey PRIMARY KEY (stream, seq);


--
-- Name: stream stream_device_name_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.stream
    ADD CONSTRAINT stream_device_name_key UNIQUE (device, name);


--
-- Name: stream stream_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.stream
    ADD CONSTRAINT stream_pkey PRIMARY KEY (id);


--
-- Name: summary summary_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.summary
    ADD CONSTRAINT summary_pkey PRIMARY KEY (stream, channel, seq);


--
-- Name: tally tally_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.tally
    ADD CONSTRAINT tally_pkey PRIMARY KEY (stream, topic);


--
-- Name: event_kind; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX event_kind ON public.event USING btree (stream, kind, seq);


--
-- Name: event_time; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX event_time ON public.event USING btree (stream, t);


--
-- Name: feature_time; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX feature_time ON public.feature USING btree (stream, t);


--
-- Name: flyway_schema_history_s_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX flyway_schema_history_s_idx ON public.flyway_schema_history USING btree (success);


--
-- Name: frame_time; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX frame_time ON public.frame USING btree (stream, t);


--
-- Name: tally tally_stream_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.tally
    ADD CONSTRAINT tally_stream_fkey FOREIGN KEY (stream) REFERENCES public.stream(id) ON DELETE CASCADE;


--
-- PostgreSQL database dump complete
--


