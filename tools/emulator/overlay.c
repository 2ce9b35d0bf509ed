// SPDX-License-Identifier: GPL-2.0
/* Overlays from user space, which a mainline kernel has no way to load. */

#include <linux/debugfs.h>
#include <linux/of.h>
#include <linux/sizes.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "board.h"

static int stack[2 * SIM_SOCKETS];
static unsigned int depth;
static DEFINE_MUTEX(stack_lock);

static int push(const void *blob, size_t size)
{
	int ret;

	guard(mutex)(&stack_lock);
	if (depth == ARRAY_SIZE(stack))
		return -ENOSPC;

	ret = of_overlay_fdt_apply(blob, size, &stack[depth], NULL);
	if (ret)
		of_overlay_remove(&stack[depth]);
	else
		depth++;
	return ret;
}

/* The blob has to come in one write(). */
static ssize_t push_write(struct file *file, const char __user *buf, size_t count, loff_t *pos)
{
	void *blob;
	int ret;

	if (count > SZ_64K)
		return -EMSGSIZE;
	blob = memdup_user(buf, count);
	if (IS_ERR(blob))
		return PTR_ERR(blob);

	ret = push(blob, count);
	kfree(blob);
	return ret ?: count;
}

static ssize_t pop_write(struct file *file, const char __user *buf, size_t count, loff_t *pos)
{
	guard(mutex)(&stack_lock);
	if (!depth)
		return -ENOENT;

	return of_overlay_remove(&stack[--depth]) ?: count;
}

static const struct file_operations push_fops = { .write = push_write };
static const struct file_operations pop_fops = { .write = pop_write };

void sim_add_overlay_files(struct dentry *dir)
{
	debugfs_create_file("push_overlay", 0200, dir, NULL, &push_fops);
	debugfs_create_file("pop_overlay", 0200, dir, NULL, &pop_fops);
}
