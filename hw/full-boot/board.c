// SPDX-License-Identifier: GPL-2.0
/*
 * A PiEEG-8 for the emulated machine: an SPI controller with a simple ADS1299 on it, and a GPIO chip whose line 26 is
 * DRDY. The kernel's own spidev and gpiochip drivers sit above them. Channel 1 counts conversions, so that every
 * sample's index can be checked. Commands go to the kernel's log, for StrictReplay.java to judge.
 */
#include <linux/delay.h>
#include <linux/gpio/driver.h>
#include <linux/hrtimer.h>
#include <linux/irq.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/spi/spi.h>

enum { DRDY_LINE = 26, REGISTERS = 24, CHANNELS = 8, LONGEST_TRANSFER = 32, COUNT_WRAP = 4096 };
enum { RESET = 0x06, START = 0x08, STOP = 0x0A, RDATAC = 0x10, SDATAC = 0x11, RREG = 0x20, WREG = 0x40 };

static const u8 reset_values[REGISTERS] = { 0x3E, 0x96, 0xC0, 0x60, [5 ... 12] = 0x61, [20] = 0x0F };
static u8 registers[REGISTERS];
static bool continuous, drdy_unmasked;
static u64 conversions;
static struct hrtimer oscillator;
static struct gpio_chip header;

static ktime_t period(void)
{
	return 62500LL << (registers[1] & 7);
}

static enum hrtimer_restart convert(struct hrtimer *timer)
{
	conversions += hrtimer_forward_now(timer, period());
	if (drdy_unmasked)
		generic_handle_domain_irq(header.irq.domain, DRDY_LINE);
	return HRTIMER_RESTART;
}

static void reset(void)
{
	hrtimer_cancel(&oscillator);
	memcpy(registers, reset_values, REGISTERS);
	continuous = true;
}

static void read_frame(u8 *out)
{
	u64 count = READ_ONCE(conversions);
	int channel;

	out[0] = 0xC0;
	for (channel = 1; channel <= CHANNELS; channel++) {
		/* The other channels pass for EEG: a falling spectrum of about 15 uV, and a triangle of about 10 Hz. */
		static int drift[CHANNELS + 1];
		static u32 random = 1;
		int steps = 20 + channel, code;

		random = random * 1664525 + 1013904223;
		drift[channel] += (int)(random >> 22) - 512 - drift[channel] / 12;
		code = channel == 1 ? count % COUNT_WRAP : drift[channel] + 60 * abs((int)(count % steps) - steps / 2);

		out[3 * channel] = code >> 16;
		out[3 * channel + 1] = code >> 8;
		out[3 * channel + 2] = code;
	}
}

static void obey(const u8 *in, u8 *out, int length)
{
	int at, address = in[0] & 0x1F;

	switch (in[0]) {
	case RESET:
		reset();
		break;
	case START:
		hrtimer_start(&oscillator, 4 * period(), HRTIMER_MODE_REL_HARD);
		break;
	case STOP:
		hrtimer_cancel(&oscillator);
		break;
	case RDATAC:
	case SDATAC:
		continuous = in[0] == RDATAC;
		break;
	default:
		for (at = 2; !continuous && at < length && at <= 2 + in[1] && address < REGISTERS; at++, address++) {
			if ((in[0] & 0xE0) == RREG)
				out[at] = registers[address];
			else if ((in[0] & 0xE0) == WREG && address)
				registers[address] = in[at];
		}
	}
}

static int transfer(struct spi_controller *controller, struct spi_device *device, struct spi_transfer *message)
{
	u8 out[LONGEST_TRANSFER] = { 0 };
	const u8 *in = message->tx_buf;

	if (message->len > LONGEST_TRANSFER || !in || !message->rx_buf || (device->mode & SPI_MODE_X_MASK) != SPI_MODE_1)
		return -EINVAL;
	if (in[0]) {
		printk(KERN_DEBUG "command %llu %u %*phN\n", ktime_get_ns(), message->speed_hz, message->len, in);
		obey(in, out, message->len);
		udelay(message->len * 8 * USEC_PER_SEC / message->speed_hz);
	} else if (continuous) {
		read_frame(out);
	}
	memcpy(message->rx_buf, out, message->len);
	return 0;
}

static int make_input(struct gpio_chip *chip, unsigned int line)
{
	return 0;
}

static int level(struct gpio_chip *chip, unsigned int line)
{
	return 1;
}

static int configure(struct gpio_chip *chip, unsigned int line, unsigned long config)
{
	if (pinconf_to_config_param(config) == PIN_CONFIG_BIAS_PULL_UP)
		printk(KERN_DEBUG "pull-up on line %u\n", line);
	return 0;
}

static void mask(struct irq_data *line)
{
	drdy_unmasked &= line->hwirq != DRDY_LINE;
	gpiochip_disable_irq(&header, line->hwirq);
}

static void unmask(struct irq_data *line)
{
	gpiochip_enable_irq(&header, line->hwirq);
	drdy_unmasked |= line->hwirq == DRDY_LINE;
}

static int set_edge(struct irq_data *line, unsigned int type)
{
	return type == IRQ_TYPE_EDGE_FALLING ? 0 : -EINVAL;
}

static const struct irq_chip interrupts = {
	.name = "board", .irq_mask = mask, .irq_unmask = unmask, .irq_set_type = set_edge,
	.flags = IRQCHIP_IMMUTABLE, GPIOCHIP_IRQ_RESOURCE_HELPERS,
};

static int __init fit_board(void)
{
	/* spidev binds only to the names that it lists. */
	struct spi_board_info chip = { .modalias = "dh2228fv", .max_speed_hz = 125000000 };
	struct platform_device *board = platform_device_register_simple("board", -1, NULL, 0);
	struct spi_controller *controller;

	if (IS_ERR(board))
		return PTR_ERR(board);
	hrtimer_init(&oscillator, CLOCK_MONOTONIC, HRTIMER_MODE_REL_HARD);
	oscillator.function = convert;
	reset();

	header = (struct gpio_chip){
		.label = "pinctrl-bcm2711", .parent = &board->dev, .owner = THIS_MODULE, .base = -1, .ngpio = 58,
		.direction_input = make_input, .get = level, .set_config = configure, .irq.handler = handle_simple_irq,
	};
	gpio_irq_chip_set_chip(&header.irq, &interrupts);

	controller = spi_alloc_master(&board->dev, 0);
	if (!controller)
		return -ENOMEM;
	controller->bus_num = 0;
	controller->num_chipselect = 1;
	controller->mode_bits = SPI_MODE_X_MASK;
	controller->transfer_one = transfer;
	return gpiochip_add_data(&header, NULL) ?: spi_register_controller(controller) ?:
		spi_new_device(controller, &chip) ? 0 : -ENODEV;
}
module_init(fit_board);
MODULE_DESCRIPTION("An emulated PiEEG-8");
MODULE_LICENSE("GPL");
