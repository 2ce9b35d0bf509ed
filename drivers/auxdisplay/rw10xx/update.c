// SPDX-License-Identifier: GPL-2.0
/* The worker: when to update the panel, and what to do if that fails. */

#include <linux/delay.h>
#include <linux/minmax.h>
#include <linux/sysfs.h>

#include "rw10xx.h"

#define CREATE_TRACE_POINTS
#include "trace.h"

/* charlcd never says that a write() has ended; a pause this long stands for that. */
#define QUIET_US		2000
#define MAX_QUIET_WAITS		4

#define POWER_UP_MS		40
#define BLIND_US		100
#define WAKE_US			4100
#define CLEAR_US		10000

#define DEFAULT_REFRESH_MS	5000
#define FIRST_RETRY_MS		20
#define LONGEST_RETRY_MS	2000
#define LOG_INTERVAL		(10 * 60 * HZ)

static struct workqueue_struct *rw10xx_wq;

static void pause_after(const struct rw10xx_panel *panel, enum rw10xx_pause pause)
{
	static const u32 least_us[] = {
		[RW10XX_PAUSE_BLIND] = BLIND_US,
		[RW10XX_PAUSE_WAKE] = WAKE_US,
		[RW10XX_PAUSE_CLEAR] = CLEAR_US,
	};
	u32 us = DIV_ROUND_UP(pause == RW10XX_PAUSE_BLIND ? panel->data_ns : panel->home_ns,
			      NSEC_PER_USEC);

	if (pause == RW10XX_PAUSE_NONE)
		return;

	/* A chip in an unknown state may be at the slower pace of the 6-dot font. */
	if (pause == RW10XX_PAUSE_BLIND || pause == RW10XX_PAUSE_WAKE)
		us += us / 4;
	us = max(us, least_us[pause]);
	usleep_range(us, us + us / 8);
}

static void trace_ops(struct rw10xx *lcd, unsigned int controller, const u16 *ops,
		      unsigned int count)
{
	unsigned int run;

	for (; count && trace_rw10xx_write_enabled(); ops += run, count -= run) {
		run = rw10xx_run_length(ops, count);
		trace_rw10xx_write(lcd->dev, controller, ops, run);
	}
}

static int send_plan(struct rw10xx *lcd, unsigned int controller, const struct rw10xx_plan *plan)
{
	unsigned int start = 0, end;
	int ret;

	for (end = 1; end <= plan->count; end++) {
		enum rw10xx_pause pause = FIELD_GET(RW10XX_OP_PAUSE, plan->ops[end - 1]);

		if (pause == RW10XX_PAUSE_NONE && end < plan->count)
			continue;

		trace_ops(lcd, controller, plan->ops + start, end - start);
		ret = lcd->bus->ops->write(lcd->bus, controller, plan->ops + start, end - start);
		/* Also after an error: the op may have arrived all the same. */
		pause_after(lcd->panel, pause);
		if (ret)
			return ret;
		start = end;
	}
	return 0;
}

static int send(struct rw10xx *lcd)
{
	struct rw10xx_worker *worker = &lcd->worker;
	ktime_t start = ktime_get();
	unsigned int i;
	int ret;

	for (i = 0; i < lcd->panel->controllers; i++) {
		ret = rw10xx_plan(lcd->panel, worker->scope, &worker->wanted[i], &worker->shown[i],
				  worker->plan) ?: send_plan(lcd, i, worker->plan);
		trace_rw10xx_update(lcd->dev, worker->scope, worker->plan->count, ret);
		if (ret)
			return ret;
	}

	if (worker->scope != RW10XX_CHANGES) {
		worker->restored_at = start;
		worker->restore_ns = ktime_to_ns(ktime_sub(ktime_get(), start));
	}
	return 0;
}

static void record_result(struct rw10xx *lcd, int ret)
{
	struct rw10xx_worker *worker = &lcd->worker;
	bool was_failing = worker->error;

	if (ret) {
		worker->scope = max(worker->scope, RW10XX_RESTORE);
		worker->retry_ms = was_failing ? min(2 * worker->retry_ms, LONGEST_RETRY_MS) :
						 FIRST_RETRY_MS;
		worker->retry_at = ktime_add_ms(ktime_get(), worker->retry_ms);
		WRITE_ONCE(worker->errors, worker->errors + 1);
	} else {
		worker->scope = RW10XX_CHANGES;
	}
	WRITE_ONCE(worker->error, ret);

	if (was_failing == !!ret)
		return;
	if (ret && __ratelimit(&worker->log_limit))
		dev_err(lcd->dev, "cannot reach the panel (%pe), will keep trying; %s\n",
			ERR_PTR(ret), lcd->bus->advice ?: "check the wiring");
	if (lcd->class_dev)
		sysfs_notify(&lcd->class_dev->kobj, NULL, "status");
}

static void transmit(struct rw10xx *lcd)
{
	int ret = send(lcd);

	/* A panel just plugged in acknowledges bytes, and loses them to its reset. */
	if (!ret && lcd->worker.error) {
		msleep(POWER_UP_MS);
		ret = send(lcd);
	}
	record_result(lcd, ret);
}

/*
 * Early enough to end within a period of the last one's start, and so of any
 * fault that it missed; but never taking more than half of the bus.
 */
static ktime_t next_refresh(const struct rw10xx_worker *worker)
{
	s64 period_ns = (s64)worker->refresh_ms * NSEC_PER_MSEC;
	s64 margin_ns = 2 * worker->restore_ns + (s64)MAX_QUIET_WAITS * QUIET_US * NSEC_PER_USEC;

	if (!period_ns)
		return KTIME_MAX;
	return ktime_add_ns(worker->restored_at,
			    max(period_ns - margin_ns, 2 * worker->restore_ns));
}

/* Returns when the picture next changes by itself. */
static ktime_t snapshot(struct rw10xx *lcd, bool *backlight)
{
	struct rw10xx_worker *worker = &lcd->worker;
	ktime_t now = ktime_get(), next_step, next_blink;

	guard(mutex)(&lcd->lock);
	WRITE_ONCE(worker->rendered, atomic_read(&worker->changes));
	*backlight = lcd->screen.backlight;

	next_step = rw10xx_scroll(lcd, now);
	rw10xx_render(lcd, worker->wanted);
	next_blink = rw10xx_icons_render(lcd, worker->wanted, now);
	return rw10xx_screen_is_lit(&lcd->screen) ? min(next_step, next_blink) : KTIME_MAX;
}

static void update(struct rw10xx *lcd, bool despite_back_off)
{
	struct rw10xx_worker *worker = &lcd->worker;
	ktime_t start = ktime_get(), due, now;
	bool backlight;

	lockdep_assert_held(&lcd->io_lock);

	due = snapshot(lcd, &backlight);
	if (start >= next_refresh(worker))
		worker->scope = max(worker->scope, RW10XX_RESTORE);
	if (!worker->error || despite_back_off || start >= worker->retry_at)
		transmit(lcd);
	rw10xx_backlight_set(lcd, backlight);

	/* However fast the rows are told to scroll, half of the time is left to others. */
	now = ktime_get();
	due = max(due, ktime_add(now, ktime_sub(now, start)));
	worker->due = worker->error ? worker->retry_at : min(due, next_refresh(worker));
	if (worker->due == KTIME_MAX)
		hrtimer_cancel(&worker->timer);
	else
		hrtimer_start(&worker->timer, worker->due, HRTIMER_MODE_ABS);
}

static void wait_for_quiet(struct rw10xx_worker *worker)
{
	int seen = READ_ONCE(worker->rendered);
	unsigned int i;

	for (i = 0; i < MAX_QUIET_WAITS && atomic_read(&worker->changes) != seen; i++) {
		seen = atomic_read(&worker->changes);
		usleep_range(QUIET_US, QUIET_US + QUIET_US / 8);
	}
}

static void rw10xx_work(struct work_struct *work)
{
	struct rw10xx *lcd = container_of(work, struct rw10xx, worker.work);
	struct rw10xx_worker *worker = &lcd->worker;

	wait_for_quiet(worker);

	guard(mutex)(&lcd->io_lock);
	if (!worker->stopped &&
	    (atomic_read(&worker->changes) != worker->rendered || ktime_get() >= worker->due))
		update(lcd, false);
}

static enum hrtimer_restart rw10xx_timer(struct hrtimer *timer)
{
	queue_work(rw10xx_wq, &container_of(timer, struct rw10xx_worker, timer)->work);
	return HRTIMER_NORESTART;
}

/* Tells the worker that the wanted state has changed. Safe in any context. */
void rw10xx_changed(struct rw10xx *lcd)
{
	atomic_inc(&lcd->worker.changes);
	queue_work(rw10xx_wq, &lcd->worker.work);
}

/* Returns once the panel shows the wanted state, or with the bus's error. */
int rw10xx_sync(struct rw10xx *lcd)
{
	int ret;

	if (mutex_lock_killable(&lcd->io_lock))
		return -EINTR;

	if (!lcd->worker.stopped)
		update(lcd, true);
	ret = lcd->worker.stopped ? -ESHUTDOWN : lcd->worker.error;
	mutex_unlock(&lcd->io_lock);
	return ret;
}

void rw10xx_set_refresh(struct rw10xx *lcd, unsigned int ms)
{
	scoped_guard(mutex, &lcd->io_lock)
		WRITE_ONCE(lcd->worker.refresh_ms, ms);
	rw10xx_changed(lcd);
}

/* To be called when the panel has just been powered or reset. */
void rw10xx_worker_start(struct rw10xx *lcd)
{
	msleep(POWER_UP_MS);

	guard(mutex)(&lcd->io_lock);
	lcd->worker.stopped = false;
	lcd->worker.scope = RW10XX_START;
	update(lcd, true);
}

static void last_update(struct rw10xx *lcd, bool dark)
{
	struct rw10xx_worker *worker = &lcd->worker;
	bool backlight;
	unsigned int i;

	snapshot(lcd, &backlight);
	for (i = 0; dark && i < lcd->panel->controllers; i++) {
		worker->wanted[i].modes.display = false;
		worker->wanted[i].modes.sleep = true;
	}
	transmit(lcd);
	rw10xx_backlight_set(lcd, backlight && !dark);
}

/* Leaves the panel up to date, or @dark. The wanted state stays as it is. */
void rw10xx_worker_stop(struct rw10xx *lcd, bool dark)
{
	struct rw10xx_worker *worker = &lcd->worker;

	scoped_guard(mutex, &lcd->io_lock) {
		if (!worker->stopped)
			last_update(lcd, dark);
		worker->stopped = true;
	}
	hrtimer_cancel(&worker->timer);
	cancel_work_sync(&worker->work);
}

int rw10xx_worker_init(struct rw10xx *lcd)
{
	struct rw10xx_worker *worker = &lcd->worker;

	worker->plan = devm_kmalloc(lcd->dev, sizeof(*worker->plan), GFP_KERNEL);
	if (!worker->plan)
		return -ENOMEM;

	worker->stopped = true;
	worker->refresh_ms = DEFAULT_REFRESH_MS;
	INIT_WORK(&worker->work, rw10xx_work);
	hrtimer_init(&worker->timer, CLOCK_MONOTONIC, HRTIMER_MODE_ABS);
	worker->timer.function = rw10xx_timer;
	ratelimit_state_init(&worker->log_limit, LOG_INTERVAL, 1);
	ratelimit_set_flags(&worker->log_limit, RATELIMIT_MSG_ON_RELEASE);
	return 0;
}

int rw10xx_update_init(void)
{
	/* High priority, or a writer that never pauses would keep the worker waiting. */
	rw10xx_wq = alloc_workqueue("rw10xx", WQ_UNBOUND | WQ_HIGHPRI, 0);
	return rw10xx_wq ? 0 : -ENOMEM;
}

void rw10xx_update_exit(void)
{
	destroy_workqueue(rw10xx_wq);
}
