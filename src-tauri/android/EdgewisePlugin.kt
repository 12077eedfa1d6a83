// The Android half of src/surface/android.rs and src/mobile/android.rs. The build script copies it into the project.
package org.edgewise.editor

import android.app.Activity
import android.content.ComponentCallbacks2
import android.content.Intent
import android.content.res.Configuration
import android.net.Uri
import android.provider.OpenableColumns
import android.view.Surface
import android.view.SurfaceHolder
import android.view.SurfaceView
import android.view.ViewGroup
import android.webkit.WebView
import androidx.activity.result.ActivityResult
import app.tauri.annotation.ActivityCallback
import app.tauri.annotation.Command
import app.tauri.annotation.InvokeArg
import app.tauri.annotation.TauriPlugin
import app.tauri.plugin.Invoke
import app.tauri.plugin.JSArray
import app.tauri.plugin.JSObject
import app.tauri.plugin.Plugin

@InvokeArg
class PickArguments {
    /** The suggested name of a document to make. With none, documents are opened. */
    var name: String? = null
    var many: Boolean = false
}

@InvokeArg
class UriArguments {
    lateinit var uri: String
}

@TauriPlugin
class EdgewisePlugin(private val activity: Activity) : Plugin(activity) {
    private external fun surfaceReady(surface: Surface, width: Int, height: Int)
    private external fun surfaceGone()
    private external fun memoryLow()

    override fun load(webView: WebView) {
        val canvas = SurfaceView(activity)
        canvas.holder.addCallback(object : SurfaceHolder.Callback {
            override fun surfaceCreated(holder: SurfaceHolder) {}
            override fun surfaceChanged(holder: SurfaceHolder, format: Int, width: Int, height: Int) =
                surfaceReady(holder.surface, width, height)
            override fun surfaceDestroyed(holder: SurfaceHolder) = surfaceGone()
        })
        val fill = ViewGroup.LayoutParams.MATCH_PARENT
        webView.post { (webView.parent as ViewGroup).addView(canvas, 0, ViewGroup.LayoutParams(fill, fill)) }

        activity.registerComponentCallbacks(object : ComponentCallbacks2 {
            override fun onConfigurationChanged(configuration: Configuration) {}
            override fun onLowMemory() = memoryLow()
            override fun onTrimMemory(level: Int) = memoryLow()
        })
    }

    // Tauri's own dialog asks for content, which gives a document that cannot be written back.
    @Command
    fun pick(invoke: Invoke) {
        val arguments = invoke.parseArgs(PickArguments::class.java)
        val action = if (arguments.name == null) Intent.ACTION_OPEN_DOCUMENT else Intent.ACTION_CREATE_DOCUMENT
        // Android knows no type for .drawio, so a filter would hide those files.
        val intent = Intent(action).addCategory(Intent.CATEGORY_OPENABLE).setType("*/*")
            .putExtra(Intent.EXTRA_TITLE, arguments.name)
            .putExtra(Intent.EXTRA_ALLOW_MULTIPLE, arguments.many)
        startActivityForResult(invoke, intent, "picked")
    }

    @ActivityCallback
    fun picked(invoke: Invoke, result: ActivityResult) {
        val data = result.data.takeIf { result.resultCode == Activity.RESULT_OK }
        val uris = data?.clipData?.let { clip -> List(clip.itemCount) { clip.getItemAt(it).uri } }
            ?: listOfNotNull(data?.data)
        invoke.resolve(JSObject().put("uris", JSArray(uris.map(Uri::toString))))
    }

    /** Keeps what access to a document can be kept, and tells its name. */
    @Command
    fun keep(invoke: Invoke) {
        val uri = Uri.parse(invoke.parseArgs(UriArguments::class.java).uri)
        val resolver = activity.contentResolver
        for (access in listOf(Intent.FLAG_GRANT_READ_URI_PERMISSION, Intent.FLAG_GRANT_WRITE_URI_PERMISSION)) {
            // A document that another app shared is usually only lent.
            runCatching { resolver.takePersistableUriPermission(uri, access) }
        }
        val name = resolver.query(uri, arrayOf(OpenableColumns.DISPLAY_NAME), null, null, null)
            ?.use { if (it.moveToFirst()) it.getString(0) else null }
        invoke.resolve(JSObject().put("name", name ?: uri.lastPathSegment ?: ""))
    }

    @Command
    fun openLink(invoke: Invoke) {
        activity.startActivity(Intent(Intent.ACTION_VIEW, Uri.parse(invoke.parseArgs(UriArguments::class.java).uri)))
        invoke.resolve()
    }
}
