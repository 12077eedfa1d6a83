// A touch screen, a pen and a trackpad for the window tests. The test display has none, and WebDriver turns touch into
// mouse events. Preloaded into the app, this hands GTK the events that such devices cause, so that they take the same
// way through the shell and the webview as a user's.
//
// It reads lines of `DEVICE PHASE ID X Y AMOUNT` from the pipe that DIGITIZER names. The amount is a pen's
// pressure or a pinch's scale.
#define _GNU_SOURCE
#include <errno.h>
#include <fcntl.h>
#include <gtk/gtk.h>

enum Phase { DOWN, MOVE, UP, HOVER };

static double pressure;

// A device's axes cannot be set from outside GDK.
gboolean gdk_event_get_axis(const GdkEvent *event, GdkAxisUse use, gdouble *value) {
  *value = pressure;
  return use == GDK_AXIS_PRESSURE;
}

static void find_webview(GtkWidget *widget, gpointer found) {
  if (g_str_equal(G_OBJECT_TYPE_NAME(widget), "WebKitWebView")) *(GtkWidget **)found = widget;
  else if (GTK_IS_CONTAINER(widget)) gtk_container_foreach(GTK_CONTAINER(widget), find_webview, found);
}

static GdkDevice *device_like(GdkDevice *pointer, GdkInputSource source) {
  static GdkDevice *devices[GDK_SOURCE_TABLET_PAD];
  if (!devices[source]) {
    devices[source] = g_object_new(G_OBJECT_TYPE(pointer), "display", gdk_device_get_display(pointer), "name", "test",
                                   "type", GDK_DEVICE_TYPE_SLAVE, "input-source", source, NULL);
  }
  return devices[source];
}

#define PLACE(part) (event->part.x = event->part.x_root = x, event->part.y = event->part.y_root = y, event->part.time = time)

static void play(const char *device, enum Phase phase, int id, double x, double y, double amount) {
  guint32 time = g_get_monotonic_time() / 1000;
  GdkEvent *event;
  GdkInputSource source;
  if (g_str_equal(device, "finger")) {
    source = GDK_SOURCE_TOUCHSCREEN;
    event = gdk_event_new(GDK_TOUCH_BEGIN + phase);
    event->touch.sequence = GINT_TO_POINTER(id);
    PLACE(touch);
  } else if (g_str_equal(device, "trackpad")) {
    source = GDK_SOURCE_TOUCHPAD;
    event = gdk_event_new(GDK_TOUCHPAD_PINCH);
    event->touchpad_pinch.phase = GDK_TOUCHPAD_GESTURE_PHASE_BEGIN + phase;
    event->touchpad_pinch.n_fingers = 2;
    event->touchpad_pinch.scale = amount;
    PLACE(touchpad_pinch);
  } else {
    source = g_str_equal(device, "eraser") ? GDK_SOURCE_ERASER : GDK_SOURCE_PEN;
    pressure = amount;
    if (phase == MOVE || phase == HOVER) {
      event = gdk_event_new(GDK_MOTION_NOTIFY);
      event->motion.state = phase == MOVE ? GDK_BUTTON1_MASK : 0;
      PLACE(motion);
    } else {
      event = gdk_event_new(phase == DOWN ? GDK_BUTTON_PRESS : GDK_BUTTON_RELEASE);
      event->button.button = GDK_BUTTON_PRIMARY;
      event->button.state = phase == UP ? GDK_BUTTON1_MASK : 0;
      PLACE(button);
    }
  }
  GtkWidget *webview = NULL;
  GList *windows = gtk_window_list_toplevels();
  g_list_foreach(windows, (GFunc)find_webview, &webview);
  g_list_free(windows);
  GdkDevice *pointer = gdk_seat_get_pointer(gdk_display_get_default_seat(gdk_display_get_default()));
  event->any.window = g_object_ref(gtk_widget_get_window(webview));
  gdk_event_set_device(event, pointer);
  gdk_event_set_source_device(event, device_like(pointer, source));
  gtk_main_do_event(event);
  gdk_event_free(event);
}

static gboolean read_line(GIOChannel *pipe, GIOCondition condition, gpointer data) {
  g_autofree char *line = NULL;
  char device[16];
  int phase, id;
  double x, y, amount;
  g_io_channel_read_line(pipe, &line, NULL, NULL, NULL);
  if (line && sscanf(line, "%15s %d %d %lf %lf %lf", device, &phase, &id, &x, &y, &amount) == 6) {
    play(device, phase, id, x, y, amount);
  }
  return G_SOURCE_CONTINUE;
}

// The driver and the webview's own processes inherit the preload too.
__attribute__((constructor)) static void listen_in_the_app(void) {
  if (!g_str_equal(program_invocation_short_name, "edgewise")) return;
  g_io_add_watch(g_io_channel_unix_new(open(g_getenv("DIGITIZER"), O_RDWR | O_CLOEXEC)), G_IO_IN, read_line, NULL);
}
