// The Android half of src/surface/android.rs. scripts/package puts it in place of Tauri's activity.
package org.edgewise.editor

import android.os.Bundle
import android.view.Surface
import android.view.SurfaceHolder
import android.view.SurfaceView
import android.view.ViewGroup
import android.view.WindowManager
import android.webkit.WebView
import androidx.activity.OnBackPressedCallback
import androidx.activity.enableEdgeToEdge
import androidx.core.view.ViewCompat
import androidx.core.view.WindowCompat
import androidx.core.view.WindowInsetsCompat
import androidx.core.view.WindowInsetsControllerCompat

class MainActivity : TauriActivity() {
    private external fun surfaceReady(surface: Surface, width: Int, height: Int)
    private external fun surfaceGone()
    private external fun memoryLow()

    var page: WebView? = null
        private set

    override fun onCreate(savedInstanceState: Bundle?) {
        enableEdgeToEdge()
        super.onCreate(savedInstanceState)
        // Finishing the activity would end the process, and the open documents with it.
        onBackPressedDispatcher.addCallback(object : OnBackPressedCallback(true) {
            override fun handleOnBackPressed() {
                moveTaskToBack(true)
            }
        })
    }

    /** Unlike a plugin's `load`, this also runs for the webview of a recreated activity. */
    override fun onWebViewCreate(webView: WebView) {
        page = webView
        // It has no parent yet.
        webView.post {
            val content = webView.parent as ViewGroup
            val fill = ViewGroup.LayoutParams.MATCH_PARENT
            content.addView(canvas(), 0, ViewGroup.LayoutParams(fill, fill))
            keepClear(content)
        }
    }

    override fun onTrimMemory(level: Int) {
        super.onTrimMemory(level)
        memoryLow()
    }

    private fun canvas() = SurfaceView(this).apply {
        holder.addCallback(object : SurfaceHolder.Callback {
            override fun surfaceCreated(holder: SurfaceHolder) {}
            override fun surfaceChanged(holder: SurfaceHolder, format: Int, width: Int, height: Int) =
                surfaceReady(holder.surface, width, height)
            override fun surfaceDestroyed(holder: SurfaceHolder) = surfaceGone()
        })
    }

    /** Only WebView 144 and later tell a page of both the bars and the keyboard, so page and canvas shrink instead. */
    private fun keepClear(content: ViewGroup) {
        val covering = WindowInsetsCompat.Type.systemBars() or WindowInsetsCompat.Type.displayCutout() or
            WindowInsetsCompat.Type.ime()
        ViewCompat.setOnApplyWindowInsetsListener(content) { view, insets ->
            val covered = insets.getInsets(covering)
            view.setPadding(covered.left, covered.top, covered.right, covered.bottom)
            WindowInsetsCompat.CONSUMED
        }
        content.requestApplyInsets()
    }

    /** Hides the system's bars, and keeps the screen awake. */
    fun setFullScreen(on: Boolean) {
        val bars = WindowCompat.getInsetsController(window, window.decorView)
        bars.systemBarsBehavior = WindowInsetsControllerCompat.BEHAVIOR_SHOW_TRANSIENT_BARS_BY_SWIPE
        if (on) bars.hide(WindowInsetsCompat.Type.systemBars()) else bars.show(WindowInsetsCompat.Type.systemBars())
        val awake = WindowManager.LayoutParams.FLAG_KEEP_SCREEN_ON
        window.setFlags(if (on) awake else 0, awake)
    }
}
