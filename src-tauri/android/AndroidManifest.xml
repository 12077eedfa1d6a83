<?xml version="1.0" encoding="utf-8"?>
<!-- It takes the place of Tauri's, which asks for the network. The build adds the filter for draw.io's own type. -->
<manifest xmlns:android="http://schemas.android.com/apk/res/android">
  <application
    android:allowBackup="false"
    android:icon="@mipmap/ic_launcher"
    android:label="@string/app_name"
    android:theme="@style/Theme.edgewise">
    <activity
      android:name=".MainActivity"
      android:configChanges="colorMode|density|keyboard|keyboardHidden|layoutDirection|locale|navigation|orientation|screenLayout|screenSize|smallestScreenSize|touchscreen|uiMode"
      android:exported="true"
      android:launchMode="singleTask"
      android:windowSoftInputMode="adjustResize">
      <intent-filter>
        <action android:name="android.intent.action.MAIN" />
        <category android:name="android.intent.category.LAUNCHER" />
      </intent-filter>
      <!-- Android knows no type for .drawio, and a content URI need not end in the name. -->
      <intent-filter>
        <action android:name="android.intent.action.VIEW" />
        <action android:name="android.intent.action.SEND" />
        <category android:name="android.intent.category.DEFAULT" />
        <data android:mimeType="application/octet-stream" />
        <data android:mimeType="application/xml" />
        <data android:mimeType="text/xml" />
      </intent-filter>
    </activity>
  </application>
</manifest>
